"""Derives the catalogue's LCDB entries from a file of LCDB 1.1 curves, and prints them as its CSV rows."""

import argparse
import csv
import sys
from pathlib import Path

import numpy as np

import curve_file

SMALLEST_SIZE = 64
LARGEST_MISS = 0.25
CREDIT = "Yan, Mohr and Viering, CC BY 4.0"

# By LCDB's name and by OpenML id: the part of an entry's name, and the description.
LEARNERS = {
    "SVM_RBF": ("svm", "SVM, RBF kernel"),
    "MLP": ("mlp", "Multilayer perceptron"),
    "ens.RandomForest": ("random-forest", "Random forest"),
    "LogisticRegression": ("logistic", "Logistic regression"),
    "KNN": ("knn", "k nearest neighbours"),
}
DATASETS = {
    "554": ("mnist", "MNIST"),
    "40996": ("fashion-mnist", "Fashion-MNIST"),
    "6": ("letter", "letter"),
    "32": ("pendigits", "pendigits"),
    "300": ("isolet", "isolet"),
    "1478": ("har", "har"),
    "182": ("satimage", "satimage"),
    "1590": ("adult", "adult"),
    "44": ("spambase", "spambase"),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog=curve_file.FORMAT + " It also needs openml_id.")
    parser.add_argument("file", type=Path)
    curves = {(curve.labels.get("openml_id"), curve.labels["learner"]): curve
              for curve in curve_file.read(parser.parse_args().file)}
    out = csv.writer(sys.stdout, lineterminator="\n")
    for openml_id, (dataset_name, dataset) in DATASETS.items():
        for lcdb_name, (learner_name, learner) in LEARNERS.items():
            if (curve := curves.get((openml_id, lcdb_name))) is None:
                print(f"The file has no curve of {lcdb_name} on OpenML {openml_id}.", file=sys.stderr)
                continue
            kept = curve.sizes >= SMALLEST_SIZE
            sizes, errors = curve.sizes[kept], curve.truth[kept]
            answer = curve_file.fit(sizes, errors, model="power-floor")
            if answer is None:
                continue
            a, b, c = (answer["curve"][name] for name in "abc")
            doubts = [warning for warning in answer["warnings"] if warning["code"] != "late-descent"]
            if not doubts and np.all(abs(curve_file.errors_at(answer, sizes) / errors - 1) <= LARGEST_MISS):
                out.writerow([f"{learner_name}-{dataset_name}", learner, dataset,
                              f"{a:.5g}", round(b, 4), round(c, 4), "", int(sizes[0]), int(sizes[-1]),
                              f"LCDB 1.1, learner {lcdb_name}, OpenML {openml_id}; power-floor fit", CREDIT])


if __name__ == "__main__":
    main()
