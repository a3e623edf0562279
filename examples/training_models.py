"""The three unlike models of training_loop.py: their data, and how their errors are measured.

The data ships with scikit-learn. The digits are by Alpaydin, the tumours by Wolberg, Street and Mangasarian, and the
diabetes data is that of Efron, Hastie, Johnstone and Tibshirani (2004).
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from sklearn.base import BaseEstimator, clone
from sklearn.datasets import load_breast_cancer, load_diabetes, load_digits
from sklearn.linear_model import LogisticRegression, Ridge
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC
from sklearn.utils import Bunch

# A row is a sample's features, and then its label.
Rows = NDArray[np.generic]


@dataclass(frozen=True, eq=False)
class Task:
    name: str
    model: BaseEstimator
    dataset: Bunch
    metric: Literal["errorRate", "loss"]
    number_type: type[np.generic]

    def split(self, seed: int) -> tuple[Rows, Rows]:
        """The rows that its device holds, and the third that the trainer keeps for validation."""
        rows = np.column_stack([self.dataset.data, self.dataset.target]).astype(self.number_type)
        np.random.RandomState(seed).shuffle(rows)
        return rows[len(rows) // 3:], rows[:len(rows) // 3]

    def error(self, train: Rows, validation: Rows) -> float:
        """A classifier's error rate, or a regression's root mean square error."""
        predicted = clone(self.model).fit(train[:, :-1], train[:, -1]).predict(validation[:, :-1])
        if self.metric == "loss":
            return float(np.sqrt(np.mean((predicted - validation[:, -1]) ** 2)))
        return float(np.mean(predicted != validation[:, -1]))


TASKS = [
    Task("digits", SVC(gamma=0.001), load_digits(), "errorRate", np.uint8),
    Task("tumours", make_pipeline(StandardScaler(), LogisticRegression()), load_breast_cancer(), "errorRate",
         np.float32),
    Task("diabetes", make_pipeline(StandardScaler(), Ridge()), load_diabetes(), "loss", np.float32),
]
