"""Trains three unlike models on the samples that each scheduler delivers, and prints their true test errors."""

import argparse
import json
import os
import sys
import urllib.error
import urllib.request
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from training_models import TASKS, measured_points, true_error, typical_error

HISTORY = 90
BLOCKS = 6
LINK: dict[str, Any] = {"bandwidthHz": BLOCKS * 180e3, "resourceBlocks": BLOCKS, "mcs": {"table": "qam64"}}
SNR_RANGE_DB = (0, 20)
# Enough for about half of all the data. With time for all of it, no split would matter.
AIR_SECONDS = 0.1
# Each model's owner accepts this multiple of the error that all of its data would give.
ACCEPTED_MULTIPLE = 1.25


class Contender(NamedTuple):
    label: str
    solver: str
    rounds: int = 1
    slack: float = 0


# The baselines ignore the curves, so more rounds would not change them.
EQUAL_SPLIT = Contender("equal split", "round-robin")
CONTENDERS = [
    EQUAL_SPLIT,
    Contender("proportional-fair", "proportional-fair"),
    Contender("auto, 1 round", "auto"),
    Contender("auto, 4 rounds", "auto", rounds=4),
    Contender("auto, 4 rounds, slack", "auto", rounds=4, slack=0.02),
]


class Trial(NamedTuple):
    """One split of the data, in one cell. Each task has one device, so a gain can come only from the split."""

    seed: int
    snrs_db: list[float]
    targets: list[float]
    runs: int


def post(url: str, route: str, body: dict[str, Any]) -> Any:
    headers = {"Content-Type": "application/json"}
    if key := os.environ.get("LCPA_API_KEY"):
        headers["Authorization"] = f"Bearer {key}"
    request = urllib.request.Request(f"{url.rstrip('/')}/api/v1/{route}", json.dumps(body).encode(), headers)
    try:
        with urllib.request.urlopen(request, timeout=60) as response:
            return json.load(response)
    except urllib.error.HTTPError as refusal:
        sys.exit(f"The service refused /{route}: {refusal.read().decode()}")
    except OSError as failure:
        sys.exit(f"No service answers at {url} ({failure}). Start it, or give --url.")


def schedule_request(trial: Trial, held: list[float], seconds: float) -> dict[str, Any]:
    users = [
        {"id": task.name, "report": {"snrDb": [snr_db], "resourceBlocks": BLOCKS},
         "maxSamples": max(0, task.pool_size - samples)}
        for task, snr_db, samples in zip(TASKS, trial.snrs_db, held)]
    tasks = [
        {"id": task.name, "users": [task.name], "sampleBits": task.sample_bits, "historicalSamples": samples,
         "metric": task.metric, "targetError": target,
         "curve": {"points": measured_points(task, int(samples), trial.runs, trial.seed)}}
        for task, target, samples in zip(TASKS, trial.targets, held)]
    link = {**LINK, "durationSeconds": seconds}
    return {"link": link, "users": users, "tasks": tasks, "sharing": "band", "maxLayers": 1}


def collect(url: str, trial: Trial, contender: Contender) -> list[int]:
    """Each task's samples at the end. Every round measures again, plans for all the time left, and sends its part."""
    held = [float(HISTORY)] * len(TASKS)
    for rounds_left in range(contender.rounds, 0, -1):
        request = schedule_request(trial, held, AIR_SECONDS * rounds_left / contender.rounds)
        planned = post(url, "schedules", {**request, "solver": {"name": contender.solver}, "slack": contender.slack})
        held = [samples + (task["samples"] - samples) / rounds_left for samples, task in zip(held, planned["tasks"])]
    return [round(samples) for samples in held]


def draw_trial(options: argparse.Namespace, seed: int) -> Trial:
    snrs_db = np.random.default_rng(seed).uniform(*SNR_RANGE_DB, len(TASKS)).tolist()
    targets = [ACCEPTED_MULTIPLE * typical_error(task, task.pool_size) for task in TASKS]
    trial = Trial(seed, snrs_db, targets, options.runs)
    if options.targets == "equal-split":
        return trial._replace(targets=list(map(typical_error, TASKS, collect(options.url, trial, EQUAL_SPLIT))))
    return trial


def mean_and_standard_error(values: NDArray[np.float64], sign: str = "") -> str:
    return f"{values.mean():{sign}.3f} ± {values.std(ddof=1) / np.sqrt(len(values)):.3f}"


def print_row(label: str, *cells: str) -> None:
    print(f"{label:22}" + "".join(f"{cell:>16}" for cell in cells))


def report(samples: NDArray[np.int_], errors: NDArray[np.float64], targets: NDArray[np.float64]) -> None:
    """Samples and errors are by contender, trial and task. Targets are by trial and task."""
    worst_ratios = (errors / targets).max(axis=2)
    print(f"Test error (samples), and the worst ratio of error to target. Means of {len(targets)} seeds, "
          "± one standard error")
    print_row("", *(task.name for task in TASKS), "worst ratio", "minus equal's")
    print_row("target", *(f"{target:#.3g}" for target in targets.mean(0)))
    for row, contender in enumerate(CONTENDERS):
        cells = [f"{error:#.3g} ({count:.0f})" for error, count in zip(errors[row].mean(0), samples[row].mean(0))]
        cells.append(mean_and_standard_error(worst_ratios[row]))
        if contender != EQUAL_SPLIT:
            cells.append(mean_and_standard_error(worst_ratios[row] - worst_ratios[CONTENDERS.index(EQUAL_SPLIT)], "+"))
        print_row(contender.label, *cells)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--url", default=os.environ.get("LCPA_URL", "http://127.0.0.1:8080"))
    parser.add_argument("--seeds", type=int, default=100, help="splits of the data, each with its own cell")
    parser.add_argument("--runs", type=int, default=10, help="training runs at each size of a curve")
    parser.add_argument("--targets", choices=["all-data", "equal-split"], default="all-data",
                        help="near the error that all of a model's data gives, or at that of an equal split")
    options = parser.parse_args()
    if options.seeds < 2:
        parser.error("--seeds must be at least 2, for a standard error")
    if options.runs < 1:
        parser.error("--runs must be at least 1")

    trials = [draw_trial(options, seed) for seed in range(options.seeds)]
    samples = [[collect(options.url, trial, contender) for trial in trials] for contender in CONTENDERS]
    errors = [[[true_error(task, count, trial.seed) for task, count in zip(TASKS, counts)]
               for trial, counts in zip(trials, row)] for row in samples]
    report(np.array(samples), np.array(errors), np.array([trial.targets for trial in trials]))


if __name__ == "__main__":
    main()
