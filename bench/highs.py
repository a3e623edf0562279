#!/usr/bin/env python3
"""Races a running service's schedules on a shared band against HiGHS, cell by cell.

Needs NumPy and SciPy. HiGHS gets an easier job than the service: one linear programme, at the error that the service
reached, in which the grants must fit the band only on average. Building that programme is not timed.
"""

import argparse
import http.client
import json
import statistics
import time
from typing import Any

import numpy as np
from scipy import optimize, sparse

from problem import Array

BLOCKS = 273
BLOCK_HZ = 360e3
SECONDS = 15
CELLS = 15
# About what a cell of 1,000 users carries.
CELL_BITS = 4 * BLOCKS * BLOCK_HZ * SECONDS
WARM_UP_SECONDS = 15
CALLS_FOR_EACH_CELL = 5
# A table with the span and the steps of the standard's, 2.5 dB from Shannon's limit.
BITS_PER_HERTZ = np.linspace(0.2344, 7.4063, 28)
THRESHOLDS = (2 ** BITS_PER_HERTZ - 1) * 10 ** 0.25
# Each task's a, b and bits in a sample. Users are dealt to them in turn.
TASKS = [(7.3, 0.69, 96_000), (5.2, 0.72, 192_000), (8.15, 0.6, 24_584)]


def draw_snrs(users: int, seed: int) -> Array:
    """On the whole band at 23 dBm: path losses of 115 to 145 dB, and Rayleigh fading on two antennas."""
    draws = np.random.default_rng(seed)
    snrs_db = 23 - draws.uniform(115, 145, users) + 169 - 10 * np.log10(BLOCKS * BLOCK_HZ)
    return np.asarray(10 ** (snrs_db / 10) * draws.gamma(2, size=users))


def draw_bounds(snrs: Array, seed: int, bound: str) -> Array:
    """The bits of each user's bound. In all, minSamples are a quarter of the cell's, and maxSamples three times."""
    low, high = {"minSamples": (0.1, 0.4), "maxSamples": (1, 5)}.get(bound, (0, 0))
    bits = np.random.default_rng([seed, 1]).uniform(low, high, len(snrs)) * CELL_BITS / len(snrs)
    # A device that is barely heard on one block gets no minSamples.
    return np.where((snrs * BLOCKS < THRESHOLDS[3]) & (bound == "minSamples"), 0, bits)


def request_for(snrs: Array, bound: str, bound_bits: Array) -> bytes:
    entries = [{"index": index, "sinrDb": 10 * np.log10(threshold), "bitsPerHertz": bits}
               for index, (threshold, bits) in enumerate(zip(THRESHOLDS, BITS_PER_HERTZ))]
    ids = [f"ue-{user}" for user in range(len(snrs))]
    bounds = [{bound: bits / TASKS[user % len(TASKS)][2]} if bound else {} for user, bits in enumerate(bound_bits)]
    return json.dumps({
        "link": {"bandwidthHz": BLOCKS * BLOCK_HZ, "resourceBlocks": BLOCKS, "durationSeconds": SECONDS,
                 "noisePowerWatts": 1e-12, "mcs": {"entries": entries, "marginDb": 0}},
        "users": [{"id": user, "maxPowerWatts": 0.2, **own} for user, own in zip(ids, bounds)],
        "channel": {"directGains": (snrs * 1e-12 / 0.2).tolist()},
        "tasks": [{"id": f"task-{task}", "users": ids[task::len(TASKS)], "curve": {"a": a, "b": b}, "sampleBits": bits}
                  for task, (a, b, bits) in enumerate(TASKS)],
        "sharing": "band", "maxLayers": 1}).encode()


def schedule(service: http.client.HTTPConnection, body: bytes) -> Any:
    service.request("POST", "/api/v1/schedules", body, {"Content-Type": "application/json"})
    return json.load(service.getresponse())


def highs(snrs: Array, bound: str, bound_bits: Array, error: float) -> tuple[float, float]:
    """Returns its seconds, and the share of the band that it needs for this error."""
    widths = np.arange(1, BLOCKS + 1)
    steps = np.searchsorted(THRESHOLDS, np.outer(snrs, BLOCKS / widths), side="right")
    bits = np.append(0, BITS_PER_HERTZ)[steps] * widths * BLOCK_HZ * SECONDS
    best_narrower = np.pad(np.maximum.accumulate(bits, axis=1)[:, :-1], ((0, 0), (1, 0)))
    user, width = np.nonzero(bits > best_narrower)
    columns, task = np.arange(len(user)), user % len(TASKS)
    needs = np.array([sample_bits * (a / error) ** (1 / b) for a, b, sample_bits in TASKS])
    one_width_at_a_time = sparse.csc_array((np.ones(len(user)), (user, columns)), (len(snrs), len(user)))
    needs_met = sparse.csc_array((-bits[user, width] / needs[task], (task, columns)))
    parts, limits = [one_width_at_a_time, needs_met], np.append(np.ones(len(snrs)), -np.ones(len(TASKS)))
    if bound:
        sign, unit = 1 if bound == "maxSamples" else -1, CELL_BITS / len(snrs)
        parts.append(sparse.csc_array((sign * bits[user, width] / unit, (user, columns)), (len(snrs), len(user))))
        limits = np.append(limits, sign * bound_bits / unit)
    rows = sparse.vstack(parts, format="csc")
    started = time.perf_counter()
    result = optimize.linprog(widths[width] / BLOCKS, rows, limits, method="highs")
    return time.perf_counter() - started, result.fun


def heat(port: int, users: int, bound: str) -> str:
    service = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    drawn = [draw_snrs(users, seed) for seed in range(2 * CELLS)]
    cells = [(snrs, draw_bounds(snrs, seed, bound)) for seed, snrs in enumerate(drawn)]
    others = [request_for(snrs, bound, bound_bits) for snrs, bound_bits in cells[CELLS:]]
    warm_until = time.monotonic() + WARM_UP_SECONDS
    while time.monotonic() < warm_until:
        for body in others:
            schedule(service, body)
    rows = []
    for snrs, bound_bits in cells[:CELLS]:
        body = request_for(snrs, bound, bound_bits)
        # The cores fall idle while HiGHS runs, so the last of a few calls is the one that counts.
        answer = [schedule(service, body) for _ in range(CALLS_FOR_EACH_CELL)][-1]
        seconds, band_needed = highs(snrs, bound, bound_bits, answer["worstError"])
        rows.append((1e3 * seconds, answer["solver"]["solveMicros"] / 1e3, band_needed, answer["status"] == "optimal"))
    theirs, ours, needed, proved = zip(*rows)
    ratio = statistics.median(rival / solve for rival, solve in zip(theirs, ours))
    return (f"{users} users, {bound or 'no bounds'}: HiGHS {statistics.median(theirs):.1f} ms, "
            f"solve {statistics.median(ours):.2f} ms "
            f"({ratio:.1f}x), {sum(proved)} of {CELLS} optimal, HiGHS needs {min(needed):.2%} of the band or more")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=8080, help="of the service, on this machine")
    port = parser.parse_args().port
    for users, bound in ((100, ""), (1000, ""), (1000, "minSamples"), (1000, "maxSamples")):
        print(heat(port, users, bound), flush=True)


if __name__ == "__main__":
    main()
