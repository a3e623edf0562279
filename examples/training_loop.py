"""Train two real classifiers on the samples that each solver's powers deliver, and print their true test errors."""

import argparse
import json
import os
import sys
import urllib.error
import urllib.request
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from sklearn.base import BaseEstimator, clone
from sklearn.datasets import load_digits
from sklearn.model_selection import ShuffleSplit, learning_curve
from sklearn.svm import SVC

# A solver and its rounds. The baselines ignore the curves, so more rounds would not change them.
CONTENDERS = [("auto", 4), ("auto", 1), ("sum-rate", 1), ("max-min-fair", 1), ("equal", 1)]
HISTORY = 90
TEST_SAMPLES = 500
SAMPLE_BITS = 324
AIR_SECONDS = 0.2

PIXELS, DIGITS = load_digits(return_X_y=True)


class Task(NamedTuple):
    name: str
    model: BaseEstimator
    labels: NDArray[np.int_]
    users: int


TASKS = [
    Task("which-digit", SVC(gamma=0.001), DIGITS, users=1),
    Task("is-it-odd", SVC(gamma=0.001), DIGITS % 2, users=3),
]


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


def measured_curve(task: Task, history: NDArray[np.int_], seed: int) -> list[dict[str, float]]:
    """Trains on up to two thirds of the history and validates on the rest, as the paper does."""
    splits = ShuffleSplit(n_splits=10, test_size=1 / 3, random_state=seed)
    sizes, _, accuracies = learning_curve(
        task.model, PIXELS[history], task.labels[history], train_sizes=[0.25, 0.5, 0.75, 1.0], cv=splits)
    return [{"samples": int(size), "error": 1 - np.nanmean(row)} for size, row in zip(sizes, accuracies)]


def true_error(task: Task, train: NDArray[np.int_], test: NDArray[np.int_]) -> float:
    model = clone(task.model).fit(PIXELS[train], task.labels[train])
    return 1 - float(model.score(PIXELS[test], task.labels[test]))


def collect(url: str, pool: NDArray[np.int_], seed: int, solver: str, rounds: int) -> list[int]:
    """Each task's samples at the end. Every round measures again, plans for all the time left, and sends its part."""
    held = [float(HISTORY)] * len(TASKS)
    for rounds_left in range(rounds, 0, -1):
        tasks = [
            {"id": task.name, "userCount": task.users, "sampleBits": SAMPLE_BITS, "historicalSamples": samples,
             "curve": {"points": measured_curve(task, pool[:int(samples)], seed)}}
            for task, samples in zip(TASKS, held)]
        link = {"durationSeconds": AIR_SECONDS * rounds_left / rounds, "mcs": {"table": "qam64"}}
        cell = post(url, "scenarios", {"seed": seed, "link": link, "tasks": tasks})
        planned = post(url, "allocations", {**cell, "solver": {"name": solver}})["tasks"]
        held = [samples + (task["samples"] - samples) / rounds_left for samples, task in zip(held, planned)]
    return [int(samples) for samples in held]


def play(url: str, seed: int) -> list[list[tuple[int, float]]]:
    """For each contender and task: the samples trained on, and the test error."""
    test, pool = np.split(np.random.RandomState(seed).permutation(len(DIGITS)), [TEST_SAMPLES])
    return [[(samples, true_error(task, pool[:samples], test))
             for task, samples in zip(TASKS, collect(url, pool, seed, solver, rounds))]
            for solver, rounds in CONTENDERS]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--url", default=os.environ.get("LCPA_URL", "http://127.0.0.1:8080"))
    parser.add_argument("--seeds", type=int, default=30, help="splits of the data, each with its own channel")
    options = parser.parse_args()
    if options.seeds < 2:
        parser.error("--seeds must be at least 2, for a standard error")

    outcomes = np.array([play(options.url, seed) for seed in range(options.seeds)])
    samples, errors = outcomes[..., 0], 100 * outcomes[..., 1]
    worst = errors.max(axis=2)
    print(f"Test error in % (samples), mean of {options.seeds} seeds; ± is one standard error")
    print(f"{'solver, rounds':16}" + "".join(f"{task.name:>14}" for task in TASKS) + f"{'worst':>8}{'above first':>15}")
    for row, (solver, rounds) in enumerate(CONTENDERS):
        cells = [f"{error:.2f} ({count:.0f})" for error, count in zip(errors[:, row].mean(0), samples[:, row].mean(0))]
        gap = worst[:, row] - worst[:, 0]
        above = f"{gap.mean():+.2f} ± {gap.std(ddof=1) / np.sqrt(len(gap)):.2f}" if row else ""
        name = f"{solver}, {rounds}"
        print(f"{name:16}" + "".join(f"{cell:>14}" for cell in cells) + f"{worst[:, row].mean():8.2f}{above:>15}")


if __name__ == "__main__":
    main()
