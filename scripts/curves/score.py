"""Scores each fit on a file of learning curves: by its miss, its interval, and the splits that it leads to."""

import argparse
import zlib
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import curve_file
from curve_file import Curve

SPLITS = np.linspace(0, 1, 101)
PAIRS = 40_000
FEWEST_SIZES = 4


def excess_errors(believed: NDArray[np.float64], real: NDArray[np.float64]) -> tuple[float, float]:
    """Pairs of curves share a budget. Returns how far the chosen split and the equal one end above the best."""
    first, second = np.random.default_rng(1).integers(len(real), size=(2, PAIRS))
    ratio = real[first, 0] / real[second, 0]
    alike = (first != second) & (ratio > 1 / 4) & (ratio < 4)
    first, second = first[alike], second[alike]
    outcome = np.maximum(real[first], np.flip(real[second], axis=1))
    excess = outcome / outcome.min(axis=1, keepdims=True) - 1
    choice = np.maximum(believed[first], np.flip(believed[second], axis=1)).argmin(axis=1)
    return float(np.take_along_axis(excess, choice[:, None], 1).mean()), float(excess[:, len(SPLITS) // 2].mean())


def score(curves: list[Curve], model: str, share: float) -> str:
    misses, inside, lifted, believed, real = [], [], [], [], []
    for curve in curves:
        count = int(np.sum(curve.sizes <= share * curve.sizes[-1]))
        if count < FEWEST_SIZES:
            continue
        answer = curve_file.fit(curve.sizes[:count], curve.measured[:count], model=model, predictAt=[curve.sizes[-1]])
        if answer is None:
            continue
        prediction, truth = answer["predictions"][0], curve.truth[-1]
        misses.append(abs(prediction["error"] - truth))
        inside.append(prediction["low"] <= truth <= prediction["high"])
        lifted.append(answer["safetyFactor"] * prediction["error"] >= truth)
        # Only a model that has begun to learn, and still has errors to lose, makes a split matter.
        if 0.02 < curve.truth[count - 1] < 0.8 * curve.truth[0]:
            sizes = np.interp(SPLITS, [0, 1], curve.sizes[[count - 1, -1]])
            believed.append(answer["safetyFactor"] * curve_file.errors_at(answer, sizes))
            real.append(np.interp(np.log(sizes), np.log(curve.sizes), curve.truth))
    if len(real) < 2:
        raise SystemExit(f"Fewer than two improving curves have {FEWEST_SIZES} sizes within that share. Raise --share.")
    chosen, equal = excess_errors(np.array(believed), np.array(real))
    return (f"{model:14}{len(misses):7}{np.median(misses):13.4f}{np.mean(inside):13.0%}{np.mean(lifted):14.0%}"
            f"{chosen:14.1%}{equal:13.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog=curve_file.FORMAT)
    parser.add_argument("file", type=Path)
    parser.add_argument("--share", type=float, default=0.21, help="fit the sizes up to this share of the largest")
    parser.add_argument("--half", type=int, choices=[0, 1],
                        help="only the data sets whose name has this CRC-32 parity; the constants were chosen on 0")
    options = parser.parse_args()
    curves = [curve for curve in curve_file.read(options.file)
              if options.half in (None, zlib.crc32(curve.labels["dataset"].encode()) % 2)]
    print(f"{'model':14}{'curves':>7}{'median miss':>13}{'in interval':>13}{'under safety':>14}"
          f"{'split excess':>14}{'equal split':>13}")
    for model in ("extrapolating", "power", "power-floor"):
        print(score(curves, model, options.share))


if __name__ == "__main__":
    main()
