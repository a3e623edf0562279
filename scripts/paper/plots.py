"""Figs. 5 and 6, with the errors that the curves predict."""

from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from experiments import Results, Sweep

COLOURS = {
    "auto": "#0b62c4", "mm": "#117733", "mm, bounded": "#332288", "analytical": "#882255", "mirror-prox": "#aa4499",
    "sum-rate": "#cc6677", "max-min-fair": "#c9a227", "water-filling": "#44aa99"}


def lines(axes: Axes, sweep: Sweep, title: str, x_label: str) -> None:
    for solver in sweep.summaries:
        mean, low, high = ([100 * error for error in sweep.errors(solver, part)] for part in ["mean", "low", "high"])
        # Other solvers often lie on top of auto, so it is drawn wide.
        width = 5 if solver == "auto" else 1.5
        axes.plot(sweep.values, mean, marker="o", markersize=4, linewidth=width, color=COLOURS[solver], label=solver,
                  alpha=0.5 if solver == "auto" else 1)
        axes.fill_between(sweep.values, low, high, color=COLOURS[solver], alpha=0.15, linewidth=0)
    axes.set(title=title, xlabel=x_label)
    axes.legend(frameon=False)


def bars(axes: Axes, errors: dict[str, float], title: str) -> None:
    drawn = axes.bar(list(errors), [100 * error for error in errors.values()], color=[COLOURS[name] for name in errors])
    axes.bar_label(drawn, fmt="%.2f")
    axes.set(title=title)


def three_panels() -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=(13, 3.8), layout="constrained")
    panels = list(figure.subplots(1, 3))
    panels[0].set_ylabel("Predicted worst error (%)")
    for panel in panels:
        panel.spines[["top", "right"]].set_visible(False)
    return figure, panels


def save_all(results: Results, folder: Path) -> None:
    figure, (a, b, c) = three_panels()
    lines(a, results.duration, "5a: 4 users, 20 antennas", "Air time (s)")
    lines(b, results.antennas, "5b: 2 users, 5 s", "Antennas")
    lines(c, results.users, "5c: 100 antennas, 5 s", "Users")
    figure.savefig(folder / "paper-figure-5.png", metadata={"Software": None})

    figure, (a, b, c) = three_panels()
    estimated = results.efficiency
    bars(a, {solver: estimated.error(solver, 1) for solver in estimated.summaries}, "6a: estimated curves")
    lines(b, estimated, "6b: estimated curves", "Efficiency")
    bars(c, results.non_iid, "6c: non-IID")
    figure.savefig(folder / "paper-figure-6.png", metadata={"Software": None})
