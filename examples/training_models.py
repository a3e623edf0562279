"""The three unlike models of training_loop.py: their data, and how their errors are measured.

The data ships with scikit-learn. The digits are by Alpaydin, the tumours by Wolberg, Street and Mangasarian, and the
diabetes data is that of Efron, Hastie, Johnstone and Tibshirani (2004).
"""

from dataclasses import dataclass
from functools import cache
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from sklearn.base import BaseEstimator, clone
from sklearn.datasets import load_breast_cancer, load_diabetes, load_digits
from sklearn.linear_model import LogisticRegression, Ridge
from sklearn.model_selection import ShuffleSplit
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC
from sklearn.utils import Bunch

Rows = NDArray[np.int_]

CURVE_SIZES = [0.25, 0.5, 0.75, 1.0]
# Far from the seeds that are played, so that no target is set on the split that judges it.
REFERENCE_SEEDS = range(1_000_000, 1_000_020)


@dataclass(frozen=True, eq=False)
class Task:
    name: str
    model: BaseEstimator
    dataset: Bunch
    metric: Literal["errorRate", "loss"]
    sample_bits: int

    @property
    def pool_size(self) -> int:
        """The samples that can be trained on. The other third is held out for the test."""
        return 2 * len(self.dataset.target) // 3


# A pixel takes 5 bits, a measurement 32, and a class as few as it needs.
TASKS = [
    Task("digits", SVC(gamma=0.001), load_digits(), "errorRate", 64 * 5 + 4),
    Task("tumours", make_pipeline(StandardScaler(), LogisticRegression()), load_breast_cancer(), "errorRate",
         30 * 32 + 1),
    Task("diabetes", make_pipeline(StandardScaler(), Ridge()), load_diabetes(), "loss", 11 * 32),
]


def pool_and_test(task: Task, seed: int) -> tuple[Rows, Rows]:
    """The pool is in the order in which its samples arrive."""
    rows = np.random.RandomState(seed).permutation(len(task.dataset.target))
    return rows[:task.pool_size], rows[task.pool_size:]


def error_of(task: Task, train: Rows, test: Rows) -> float:
    """A classifier's error rate, or a regression's root mean square error."""
    features, labels = task.dataset.data, task.dataset.target
    predicted = clone(task.model).fit(features[train], labels[train]).predict(features[test])
    if task.metric == "loss":
        return float(np.sqrt(np.mean((predicted - labels[test]) ** 2)))
    return float(np.mean(predicted != labels[test]))


def true_error(task: Task, samples: int, seed: int) -> float:
    pool, test = pool_and_test(task, seed)
    return error_of(task, pool[:samples], test)


@cache
def typical_error(task: Task, samples: int) -> float:
    return float(np.mean([true_error(task, samples, seed) for seed in REFERENCE_SEEDS]))


@cache
def measured_points(task: Task, samples: int, runs: int, seed: int) -> list[dict[str, float]]:
    """Trains on up to two thirds of the samples at hand and validates on the rest, as the paper does."""
    at_hand = pool_and_test(task, seed)[0][:samples]
    points = []
    for train, validation in ShuffleSplit(runs, test_size=1 / 3, random_state=seed).split(at_hand):
        for size in (int(part * len(train)) for part in CURVE_SIZES):
            rows = at_hand[train[:size]]
            # A classifier cannot be trained on one class.
            if len(set(task.dataset.target[rows])) > 1:
                points.append({"samples": size, "error": error_of(task, rows, at_hand[validation])})
    return points
