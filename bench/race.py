#!/usr/bin/env python3
"""Races a running service's default solver against Ipopt and SLSQP, cell by cell.

Needs NumPy, SciPy, cbor2 and Ipopt's shared library. The rival's time is that of the faster
one, from one start, less the time spent in Python. With an MCS table, the rivals solve for
Shannon's rates, and the service scores their powers on the table.
"""
import os

# Threads only slow the rivals down on matrices this small.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import argparse  # noqa: E402
import dataclasses  # noqa: E402
import http.client  # noqa: E402
import json  # noqa: E402
import statistics  # noqa: E402
import time  # noqa: E402
from typing import Any  # noqa: E402

import cbor2  # noqa: E402
import numpy as np  # noqa: E402

from problem import Array, Problem, draw  # noqa: E402
from rivals import ipopt, slsqp  # noqa: E402

# Family, users, antennas, MCS table and cells.
HEATS = [("paper", 100, 100, None, 15), ("urban", 100, 64, None, 15), ("paper", 400, 128, None, 5),
         ("paper", 100, 100, "qam64", 15), ("urban", 100, 64, "qam256", 15)]
WARM_UP_SECONDS = 10
CALLS_FOR_EACH_CELL = 10
MOST_USERS_FOR_SLSQP = 100


def encoded(request: dict[str, Any], kind: str) -> bytes:
    if kind == "json":
        return json.dumps(request).encode()
    gains = np.array(request["channel"]["gains"], "<f4")
    matrix = cbor2.CBORTag(40, [gains.shape, cbor2.CBORTag(85, gains.tobytes())])
    return bytes(cbor2.dumps({**request, "channel": {"gains": matrix}}))


def worst_error(service: http.client.HTTPConnection, problem: Problem, shares: Array) -> float:
    if problem.mcs_table is None:
        return problem.worst_error(shares)
    body = json.dumps({**problem.request(), "powersWatts": (problem.budget * shares).tolist()})
    service.request("POST", "/api/v1/evaluations", body, {"Content-Type": "application/json"})
    return float(json.load(service.getresponse())["worstError"])


def call(service: http.client.HTTPConnection, problem: Problem, kind: str) -> tuple[float, float, float]:
    """Returns the seconds of the solve, the seconds of the whole call, and the worst error."""
    body = encoded(problem.request(), kind)
    # The cores fall idle while a rival runs, so the last of a few calls is the one that counts.
    for _ in range(CALLS_FOR_EACH_CELL):
        started = time.perf_counter()
        service.request("POST", "/api/v1/allocations", body, {"Content-Type": "application/" + kind})
        text = service.getresponse().read()
        seconds = time.perf_counter() - started
    answer = json.loads(text)
    powers = np.array([user["powerWatts"] for user in answer["users"]])
    return answer["solver"]["solveMicros"] / 1e6, seconds, worst_error(service, problem, powers / problem.budget)


def heat(port: int, family: str, users: int, antennas: int, table: str | None, cells: int, kind: str) -> str:
    def cell(seed: int) -> Problem:
        return dataclasses.replace(draw(family, users, antennas, seed), mcs_table=table)

    service = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    warm_until = time.monotonic() + WARM_UP_SECONDS
    seed = cells
    while time.monotonic() < warm_until:
        seed += 1
        call(service, cell(seed), kind)
    rival_times, solve_times, call_times, excesses = [], [], [], []
    for seed in range(cells):
        problem = cell(seed)
        runs = [ipopt(problem)] + ([slsqp(problem)] if users <= MOST_USERS_FOR_SLSQP else [])
        solve_seconds, call_seconds, error = call(service, problem, kind)
        rival_times.append(min(run.seconds for run in runs))
        solve_times.append(solve_seconds)
        call_times.append(call_seconds)
        excesses.append(error / min(worst_error(service, problem, run.shares) for run in runs) - 1)
    rival, solve, whole = (1e3 * statistics.median(times) for times in (rival_times, solve_times, call_times))
    return (f"{family}-{users}, {table or 'Shannon'}, {kind}: rival {rival:.1f} ms, "
            f"solve {solve:.2f} ms ({rival / solve:.0f}x), call {whole:.2f} ms ({rival / whole:.1f}x), "
            f"error {min(excesses):+.4%} to {max(excesses):+.4%}, median {statistics.median(excesses):+.4%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=8080, help="of the service, on this machine")
    port = parser.parse_args().port
    for family, users, antennas, table, cells in HEATS:
        for kind in ("json", "cbor"):
            print(heat(port, family, users, antennas, table, cells, kind), flush=True)


if __name__ == "__main__":
    main()
