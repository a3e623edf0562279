"""Posts files as pandas and scikit-learn really write them to the service at LCPA_URL."""

import json
import os
import unittest
import urllib.error
import urllib.request

import numpy as np
import pandas as pd
from sklearn.datasets import load_diabetes, load_digits
from sklearn.linear_model import Ridge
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
            self.assertEqual(fit(text)["curves"], ["init:scratch", "init:warm"])
            self.assert_reads_the_test_errors(fit(text, "?curve=init:scratch"))

    def test_models_side_by_side_can_be_chosen(self):
        means = TWO_METHODS.groupby(["train_size", "init"])[["train_acc", "val_acc"]]
        for frame in (means.mean().unstack(), means.mean().unstack().swaplevel(axis=1),
                      means.agg(["mean", "std"]).unstack(), means.mean().val_acc.unstack()):
            with self.subTest(text=frame.to_csv()):
                self.assertEqual(len(fit(frame.to_csv())["columns"]), 1 + frame.shape[1])
                self.assert_reads_the_test_errors(fit(frame.to_csv(), "?curve=scratch"))

    def test_a_regressors_scores_are_read_as_losses(self):
        for scoring, read_as in (("neg_mean_squared_error", "negated loss"), ("r2", "score")):
            sizes, train, test = learning_curve(Ridge(), *load_diabetes(return_X_y=True), scoring=scoring,
                                                train_sizes=[3, 30, 100, 300])
            scores = test.mean(axis=1)
            answer = fit(pd.DataFrame({"train_sizes": sizes, "train_scores_mean": train.mean(axis=1),
                                       "test_scores_mean": scores}).to_csv())
            self.assertEqual((answer["metric"], answer["table"]["readAs"]), ("loss", read_as))
            np.testing.assert_allclose([point["error"] for point in answer["points"]],
                                       1 - scores if scoring == "r2" else -scores)
