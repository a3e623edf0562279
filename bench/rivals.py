"""General solvers on the epigraph form: minimise t over (shares, t), with every level at most t."""
import ctypes
import ctypes.util
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import minimize

from problem import Array, Levels, Problem

TOLERANCE = 1e-7
UNBOUNDED = 1e20


@dataclass(frozen=True)
class Run:
    shares: Array
    seconds: float


class Race:
    """The constraints, each at most 0, and a stopwatch that stands still inside Python callbacks."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.users = len(problem.gains)
        equal = np.full(self.users, 1 / self.users)
        self.point: Array = np.append(equal, Levels(problem, equal).values.max())
        self.objective_gradient: Array = np.append(np.zeros(self.users), 1.0)
        self.paused = 0.0

    def constraints(self, point: Array) -> Array:
        return np.append(Levels(self.problem, point[:-1]).values - point[-1], point[:-1].sum() - 1)

    def jacobian(self, point: Array) -> Array:
        levels = [np.append(gradient, -1.0) for gradient in Levels(self.problem, point[:-1]).gradients]
        return np.array(levels + [1 - self.objective_gradient])

    def untimed(self, callback: Callable[..., Any]) -> Callable[..., Any]:
        def paused(*arguments: Any) -> Any:
            started = time.perf_counter()
            try:
                return callback(*arguments)
            finally:
                self.paused += time.perf_counter() - started
        return paused

    def run(self, solve: Callable[[], Array]) -> Run:
        started = time.perf_counter()
        shares = solve()[:-1].clip(0)
        return Run(shares / max(1.0, shares.sum()), time.perf_counter() - started - self.paused)


def slsqp(problem: Problem) -> Run:
    race = Race(problem)
    at_least_zero = {"type": "ineq", "fun": race.untimed(lambda point: -race.constraints(point)),
                     "jac": race.untimed(lambda point: -race.jacobian(point))}

    def solve() -> Array:
        point: Array = minimize(
            lambda point: point[-1], race.point, jac=lambda _: race.objective_gradient.copy(), method="SLSQP",
            bounds=[(0, 1)] * race.users + [(None, None)], constraints=at_least_zero, tol=TOLERANCE,
            options={"maxiter": 500}).x
        return point

    return race.run(solve)


def array_at(address: int, length: int, kind: Any = ctypes.c_double) -> Any:
    return np.ctypeslib.as_array((kind * length).from_address(address))


def ipopt_callbacks(race: Race, size: int, rows: int) -> list[Any]:
    """Objective, constraints, gradient, Jacobian and Hessian, in the order and with the signatures of Ipopt's C API."""
    def dense(values_at: Callable[[Array], Any], length: int) -> Callable[..., None]:
        def fill(_size: int, point: int, *rest: int) -> None:
            array_at(rest[-2], length)[:] = values_at(array_at(point, size))
        return fill

    def sparse(pattern: Any, row_out: int, column_out: int, value_out: int | None, values: Callable[[], Any]) -> None:
        if value_out:
            array_at(value_out, len(pattern[0]))[:] = values()[pattern]
        else:
            for address, indices in zip((row_out, column_out), pattern):
                array_at(address, len(indices), ctypes.c_int)[:] = indices

    every_entry, lower_triangle = np.nonzero(np.ones((rows, size))), np.tril_indices(size - 1)

    def jacobian(_size: int, point: int, *rest: int) -> None:
        sparse(every_entry, rest[-4], rest[-3], rest[-2], lambda: race.jacobian(array_at(point, size)))

    def hessian(_size: int, point: int, _new: int, _scale: float, _rows: int, weights: int, *rest: int) -> None:
        sparse(lower_triangle, rest[-4], rest[-3], rest[-2],
               lambda: Levels(race.problem, array_at(point, size - 1)).hessian(array_at(weights, rows - 1)))

    def exported(function: Callable[..., None], signature: str) -> Any:
        kinds: dict[str, Any] = {"i": ctypes.c_int, "d": ctypes.c_double, "p": ctypes.c_void_p}
        prototype = ctypes.CFUNCTYPE(ctypes.c_int, *(kinds[letter] for letter in signature))
        return prototype(race.untimed(lambda *arguments: function(*arguments) or 1))

    return [exported(dense(lambda point: point[-1], 1), "ipipp"),
            exported(dense(race.constraints, rows), "ipiipp"),
            exported(dense(lambda _: race.objective_gradient, size), "ipipp"),
            exported(jacobian, "ipiiipppp"),
            exported(hessian, "ipidipiipppp")]


def ipopt(problem: Problem) -> Run:
    name = ctypes.util.find_library("ipopt")
    if name is None:
        raise SystemExit("Ipopt's shared library is not installed; on Debian it is coinor-libipopt1v5.")
    library, race = ctypes.CDLL(name), Race(problem)
    size, rows = race.users + 1, len(problem.a) + 1
    callbacks = ipopt_callbacks(race, size, rows)
    limits = [np.append(np.zeros(race.users), -UNBOUNDED), np.append(np.ones(race.users), UNBOUNDED),
              np.full(rows, -UNBOUNDED), np.zeros(rows)]
    low, high, row_low, row_high = (np.ctypeslib.as_ctypes(values) for values in limits)
    library.CreateIpoptProblem.restype = ctypes.c_void_p
    solver = ctypes.c_void_p(library.CreateIpoptProblem(
        size, low, high, rows, row_low, row_high, rows * size, race.users * size // 2, 0, *callbacks))
    library.AddIpoptNumOption(solver, b"tol", ctypes.c_double(TOLERANCE))
    library.AddIpoptIntOption(solver, b"print_level", 0)
    for option, value in ((b"mu_strategy", b"adaptive"), (b"sb", b"yes")):
        library.AddIpoptStrOption(solver, option, value)

    def solve() -> Array:
        library.IpoptSolve(solver, np.ctypeslib.as_ctypes(race.point), *[None] * 6)
        return race.point

    try:
        return race.run(solve)
    finally:
        library.FreeIpoptProblem(solver)
