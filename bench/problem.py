"""Seeded cells, and the paper's problem P1 on them with exact derivatives, for a general solver."""
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

BANDWIDTH_HZ = 180e3
NOISE_WATTS = 2e-12


@dataclass(frozen=True)
class Problem:
    """Variables are shares of the budget. User k serves task `task_of[k]`; the other arrays are by task."""

    gains: Array
    task_of: NDArray[np.int64]
    a: Array
    b: Array
    sample_bits: Array
    history: Array
    safety: Array
    seconds: float = 5.0
    budget: float = 0.02
    # Only the service knows the table. A general solver needs a smooth rate, so it gets Shannon's.
    mcs_table: str | None = None

    def request(self) -> dict[str, object]:
        return {
            "link": {"bandwidthHz": BANDWIDTH_HZ, "durationSeconds": self.seconds,
                     "noisePowerWatts": NOISE_WATTS, "totalPowerWatts": self.budget,
                     "mcs": self.mcs_table and {"table": self.mcs_table, "marginDb": 0}},
            "users": [{"id": str(user)} for user in range(len(self.gains))],
            "channel": {"gains": self.gains.tolist()},
            "tasks": [{"id": str(m), "users": [str(user) for user in np.flatnonzero(self.task_of == m)],
                       "curve": {"a": self.a[m], "b": self.b[m]}, "sampleBits": self.sample_bits[m],
                       "historicalSamples": self.history[m], "safetyFactor": self.safety[m]}
                      for m in range(len(self.a))],
        }

    def worst_error(self, shares: Array) -> float:
        return float(np.exp(Levels(self, shares).values.max()))


class Levels:
    """Each task's log error at some shares, with its gradient."""

    def __init__(self, problem: Problem, shares: Array) -> None:
        self.problem = problem
        received = problem.gains * (problem.budget / NOISE_WATTS)
        leaked = received * (1 - np.eye(len(shares)))
        with_signal, without_signal = 1 + received @ shares.clip(0), 1 + leaked @ shares.clip(0)
        # Row k of these is the gradient of one of the two logarithms in user k's rate.
        self.rising, self.falling = received / with_signal[:, None], leaked / without_signal[:, None]
        yields = BANDWIDTH_HZ * problem.seconds / np.log(2) / problem.sample_bits
        counted = (problem.task_of == np.arange(len(yields))[:, None]) * yields[:, None]
        samples = problem.history + counted @ np.log(with_signal / without_signal)
        self.growth = counted / samples[:, None]
        self.values: Array = np.log(problem.safety * problem.a) - problem.b * np.log(samples)
        self.gradients: Array = -problem.b[:, None] * (self.growth @ (self.rising - self.falling))

    def hessian(self, weights: Array) -> Array:
        """Of the weighted sum of the levels."""
        per_user = ((weights * self.problem.b) @ self.growth)[:, None]
        result: Array = self.gradients.T @ ((weights / self.problem.b)[:, None] * self.gradients)
        result += self.rising.T @ (per_user * self.rising) - self.falling.T @ (per_user * self.falling)
        return result


def draw(family: str, users: int, antennas: int, seed: int) -> Problem:
    """`paper` is Section VII-A. `urban` has path losses 30 dB apart, and four tasks of like difficulty."""
    random = np.random.default_rng(seed)
    loss_db = np.full(users, -100.0) if family == "paper" else random.uniform(-105, -75, users)
    fading = random.standard_normal((users, antennas)) + 1j * random.standard_normal((users, antennas))
    vectors = fading * 10 ** (loss_db[:, None] / 20) / np.sqrt(2)
    gram = vectors @ vectors.conj().T
    gains = np.abs(gram) ** 2 / np.real(np.diag(gram))[:, None]
    if family == "paper":
        return Problem(gains, (np.arange(users) >= users // 5).astype(np.int64), np.array([7.3, 5.2]),
                       np.array([0.69, 0.72]), np.array([6276.0, 324.0]), np.array([300.0, 200.0]),
                       np.array([1.0, 1.2]))
    return Problem(gains, np.arange(users) % 4, random.uniform(4, 9, 4), random.uniform(0.55, 0.75, 4),
                   random.uniform(1000, 6000, 4), random.uniform(10, 300, 4), np.ones(4))
