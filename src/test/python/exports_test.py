"""Posts files as pandas and scikit-learn really write them to the service at LCPA_URL."""

import json
import os
import unittest
import urllib.error
import urllib.request

import numpy as np
import pandas as pd
from sklearn.datasets import load_digits
from sklearn.model_selection import learning_curve
from sklearn.naive_bayes import BernoulliNB

SIZES, TRAIN, TEST = learning_curve(BernoulliNB(), *load_digits(return_X_y=True), train_sizes=[40, 80, 160, 640], cv=3)
RUNS = pd.DataFrame({"train_size": np.repeat(SIZES, 3), "fold": np.tile(range(3), 4),
                     "train_acc": TRAIN.ravel(), "val_acc": TEST.ravel()})
MELTED = RUNS.rename(columns={"train_acc": "train", "val_acc": "val"}).melt(
    ["train_size", "fold"], var_name="split", value_name="accuracy")
BY_SIZE = RUNS.groupby("train_size")
TWO_METHODS = pd.concat([RUNS.assign(init="scratch"), RUNS.assign(init="warm", val_acc=RUNS.val_acc ** 0.5)])


def fit(text, query=""):
    request = urllib.request.Request(f"{os.environ['LCPA_URL']}/api/v1/fits{query}", text.encode(),
                                     {"Content-Type": "text/csv"})
    try:
        with urllib.request.urlopen(request) as response:
            return json.load(response)
    except urllib.error.HTTPError as refusal:
        return json.load(refusal)


class Exports(unittest.TestCase):
    def assert_reads_the_test_errors(self, answer):
        self.assertIn("points", answer)
        means = pd.DataFrame(answer["points"]).groupby("samples").error.mean()
        np.testing.assert_array_equal(means.index, SIZES)
        np.testing.assert_allclose(means, 1 - TEST.mean(axis=1), atol=1e-6)
        self.assertNotIn("several-curves", [warning["code"] for warning in answer["warnings"]])

    def test_every_export_gives_the_same_curve(self):
        index = pd.Index(SIZES, name="n_samples")
        exports = {
            "long": RUNS.to_csv(),
            "European": RUNS.to_csv(sep=";", decimal=",", index=False),
            "row names with no header": RUNS.to_csv(index_label=False),
            "printed": RUNS.to_string(),
            "melted": MELTED.to_csv(index=False),
            "bare folds": pd.DataFrame(TEST, index).to_csv(),
            "named folds": pd.DataFrame(TEST, index).add_prefix("split").add_suffix("_test_score").to_csv(),
            "stacked": pd.concat({"train": pd.DataFrame(TRAIN, index), "test": pd.DataFrame(TEST, index)}, axis=1)
            .to_csv(),
            "aggregated": BY_SIZE.agg(["mean", "std", "min", "max", "count"]).to_csv(),
            "aggregated, flat index": BY_SIZE.agg(["mean", "std"]).reset_index().to_csv(index=False),
            "aggregated, numbered": BY_SIZE.agg(["mean", "std"]).reset_index().to_csv(),
            "described": BY_SIZE.describe().to_csv(),
            "pivoted": RUNS.pivot(index="train_size", columns="fold").to_csv(),
            "pivot table": MELTED.pivot_table(["accuracy"], "train_size", "split", aggfunc=["mean", "std"]).to_csv(),
            "two index levels": RUNS.set_index(["fold", "train_size"]).to_csv(),
        }
        for name, text in exports.items():
            with self.subTest(name, text=text):
                self.assert_reads_the_test_errors(fit(text))

    def test_a_failed_run_is_skipped_with_a_warning(self):
        failed = pd.concat([RUNS, pd.DataFrame({"train_size": [1280], "fold": [0]})])
        for missing in ("", "NA", "NaN"):
            answer = fit(failed.to_csv(na_rep=missing))
            self.assert_reads_the_test_errors(answer)
            self.assertIn("runs-skipped", [warning["code"] for warning in answer["warnings"]])

    def test_one_curve_of_several_can_be_chosen(self):
        means = TWO_METHODS.groupby(["init", "train_size"]).agg(["mean", "std"])
        for text in (TWO_METHODS.to_csv(), means.to_csv()):
            self.assertEqual(fit(text)["table"]["curves"], ["init:scratch", "init:warm"])
            self.assert_reads_the_test_errors(fit(text, "?curve=init:scratch"))
