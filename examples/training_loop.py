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
from sklearn.linear_model import RidgeClassifier
from sklearn.model_selection import ShuffleSplit, learning_curve
from sklearn.svm import SVC

SOLVERS = ["auto", "sum-rate", "max-min-fair", "water-filling", "equal"]
HISTORY = 90
TEST_SAMPLES = 500
SAMPLE_BITS = 324
AIR_SECONDS = 0.1

PIXELS, DIGITS = load_digits(return_X_y=True)


class Task(NamedTuple):
    name: str
    model: BaseEstimator
    labels: NDArray[np.int_]
    users: int


TASKS = [
    Task("which-digit", SVC(gamma=0.001), DIGITS, users=1),
    Task("is-it-zero", RidgeClassifier(alpha=100), (DIGITS == 0).astype(int), users=3),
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
        task.model, PIXELS[history], task.labels[history], train_sizes=[15, 30, 45, 60], cv=splits)
    return [{"samples": int(size), "error": 1 - row.mean()} for size, row in zip(sizes, accuracies)]


def true_error(task: Task, train: NDArray[np.int_], test: NDArray[np.int_]) -> float:
    model = clone(task.model).fit(PIXELS[train], task.labels[train])
    return 1 - float(model.score(PIXELS[test], task.labels[test]))


def play(url: str, seed: int) -> list[list[tuple[int, float]]]:
    """For each solver and task: the samples trained on, and the test error."""
    test, pool = np.split(np.random.RandomState(seed).permutation(len(DIGITS)), [TEST_SAMPLES])
    tasks = [
        {"id": task.name, "userCount": task.users, "sampleBits": SAMPLE_BITS, "historicalSamples": HISTORY,
         "curve": {"points": measured_curve(task, pool[:HISTORY], seed)}}
        for task in TASKS]
    cell = post(url, "scenarios", {"seed": seed, "link": {"durationSeconds": AIR_SECONDS}, "tasks": tasks})
    outcomes = []
    for result in post(url, "comparisons", {**cell, "solvers": SOLVERS})["results"]:
        collected = [pool[:task["wholeSamples"]] for task in result["allocation"]["tasks"]]
        outcomes.append([(len(train), true_error(task, train, test)) for task, train in zip(TASKS, collected)])
    return outcomes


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
    print(f"{'solver':14}" + "".join(f"{task.name:>14}" for task in TASKS) + f"{'worst':>8}{'above auto':>15}")
    for row, solver in enumerate(SOLVERS):
        cells = [f"{error:.2f} ({count:.0f})" for error, count in zip(errors[:, row].mean(0), samples[:, row].mean(0))]
        gap = worst[:, row] - worst[:, 0]
        above = f"{gap.mean():+.2f} ± {gap.std(ddof=1) / np.sqrt(len(gap)):.2f}" if row else ""
        print(f"{solver:14}" + "".join(f"{cell:>14}" for cell in cells) + f"{worst[:, row].mean():8.2f}{above:>15}")


if __name__ == "__main__":
    main()
