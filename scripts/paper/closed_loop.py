"""Plots the worst error over time in the closed loop of examples/ns-3, which must be on PYTHONPATH."""

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullLocator, PercentFormatter
from numpy.typing import NDArray

from play import PERIOD_SECONDS, PERIODS, SCENES, start_cell, steer, unaided
from plots import COLOURS
from station import option_parser

OWN = "own"
# Each policy's label and colour.
LINES = {
    OWN: ("ns-3's own scheduler", COLOURS["sum-rate"]),
    "band": ("LCPA gives out the blocks", COLOURS["auto"]),
}
SECONDS = PERIOD_SECONDS * np.arange(PERIODS + 1)

# For each policy, the worst error by cell and time.
Errors = dict[str, NDArray[np.float64]]


def errors_over_time(url: str, policy: str, scene: str, seed: int) -> list[float]:
    with start_cell(scene, seed) as station:
        return unaided(station) if policy == OWN else steer(url, policy, station)[0]


def plot(errors: Errors, file: Path) -> None:
    figure = Figure(figsize=(9, 4.6), layout="constrained")
    axes = figure.subplots()
    for policy, (label, colour) in LINES.items():
        means = errors[policy].mean(axis=0)
        axes.plot(SECONDS, means, color=colour, linewidth=2.5, marker="o", markersize=4, clip_on=False)
        axes.annotate(f"{means[-1]:.1%}  {label}", (SECONDS[-1], means[-1]), xytext=(8, 0), textcoords="offset points",
                      verticalalignment="center", color=colour, fontweight="bold")
    axes.set(title=f"Eight devices feed two models in ns-3 (mean of {len(errors[OWN])} cells)",
             xlabel="Upload time (s)", xlim=(0, SECONDS[-1]),
             ylabel="Worst model's error at the delivered samples\n(log scale, lower is better)", yscale="log")
    axes.yaxis.set(major_locator=LogLocator(subs=(1, 2, 3, 5)), major_formatter=PercentFormatter(1, decimals=0),
                   minor_locator=NullLocator())
    axes.grid(axis="y", alpha=0.3)
    axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(file, metadata={"Software": None})


def main() -> None:
    parser = option_parser(__doc__, cells=8)
    parser.add_argument("--out", type=Path, default=Path("docs/images/closed-loop.png"))
    options = parser.parse_args()
    cells = [(scene, options.seed + number) for scene in SCENES for number in range(options.cells)]
    errors = {policy: np.array([errors_over_time(options.url, policy, *cell) for cell in cells]) for policy in LINES}
    plot(errors, options.out)
    print(f"Last worst error as a multiple of that under {LINES[OWN][0]}; ± is one standard error")
    ratios = errors["band"][:, -1] / errors[OWN][:, -1]
    print(f"{ratios.mean():.3f} ± {ratios.std(ddof=1) / np.sqrt(len(ratios)):.3f}")


if __name__ == "__main__":
    main()
