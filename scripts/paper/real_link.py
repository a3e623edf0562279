"""Plots the worst error over air time on a real link, and prints the tables of docs/radio.md, through LCPA_URL."""

import argparse
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator, ScalarFormatter

from experiments import allocate, post
from plots import COLOURS

SECONDS = [5, 10, 20, 40, 60, 120]
COMPARED_AT = 60
BASELINES = ["sum-rate", "max-min-fair", "equal"]
LAYER_STYLES = {1: ":", 2: "--", 4: "-"}
BLIND = "auto, blind to the link"
TRUSTING = "auto, trusting the estimates"
OTHER_CELLS: dict[str, dict[str, Any]] = {
    "nr-macro with 4 antennas": {"preset": "nr-macro", "antennas": 4},
    "nr-macro with 16 antennas": {"preset": "nr-macro", "antennas": 16},
    "nr-macro with 64 antennas": {"preset": "nr-macro", "antennas": 64},
    "nr-macro with 4 devices": {"preset": "nr-macro", "userCount": 4},
    "nr-macro with 100 devices on 64 antennas": {"preset": "nr-macro", "userCount": 100, "antennas": 64},
    "cnn-svm-4": {"preset": "cnn-svm-4"},
    "cnn-svm-100": {"preset": "cnn-svm-100"},
}


def draw(scenario: dict[str, Any], seed: int, **link: float) -> Any:
    mcs = {"table": "qam256" if scenario["preset"] == "nr-macro" else "qam64"}
    return post("scenarios", {**scenario, "seed": seed, "estimateErrorDb": -15, "link": {**link, "mcs": mcs}})


def error_if_planned_on(simpler: dict[str, Any], cell: dict[str, Any]) -> float:
    powers = [user["powerWatts"] for user in allocate(simpler, "auto")["users"]]
    return float(post("evaluations", {**cell, "powersWatts": powers})["worstError"])


def errors_of_powers(cell: dict[str, Any]) -> dict[str, float]:
    exact: dict[str, Any] = {**cell["channel"], "estimateErrorDb": -300}
    shannon: dict[str, Any] = {**cell["link"], "mcs": None}
    as_in_the_paper = {**cell, "link": shannon, "channel": {**exact, "receiver": "mrc"}}
    return {
        **{solver: allocate(cell, solver)["worstError"] for solver in ["auto", *BASELINES]},
        TRUSTING: error_if_planned_on({**cell, "channel": exact}, cell),
        BLIND: error_if_planned_on(as_in_the_paper, cell),
    }


def errors_of(cell: dict[str, Any]) -> dict[str, float]:
    errors = errors_of_powers(cell)
    for scheduler in ("auto", "round-robin"):
        for layers in LAYER_STYLES:
            request = {**cell, "maxLayers": layers, "solver": {"name": scheduler, "timeLimitMs": 60_000}}
            errors[f"{scheduler}, {layers} at once"] = post("schedules", request)["worstError"]
    return errors


def means_of(runs: list[dict[str, float]]) -> dict[str, float]:
    """In percent."""
    return {name: 100 * float(np.mean([run[name] for run in runs])) for name in runs[0]}


def mean_errors(draws: int) -> dict[str, list[float]]:
    """For each air time."""
    rows = [means_of([errors_of(draw({"preset": "nr-macro"}, seed, durationSeconds=seconds)) for seed in range(draws)])
            for seconds in SECONDS]
    return {name: [row[name] for row in rows] for name in rows[0]}


def print_other_cells(draws: int) -> None:
    print("Mean worst error of auto (%), and the others' as multiples of it")
    for title, scenario in OTHER_CELLS.items():
        means = means_of([errors_of_powers(draw(scenario, seed)) for seed in range(draws)])
        ours = means.pop("auto")
        print(f"{title}: {ours:.1f};", "; ".join(f"{name} {error / ours:.2f}" for name, error in means.items()))


def plot(errors: dict[str, list[float]], file: Path) -> None:
    figure = Figure(figsize=(11, 4.2), layout="constrained")
    powers, schedules = figure.subplots(1, 2, sharex=True, sharey=True)
    colours = {**COLOURS, "equal": "#98a2b0", BLIND: "#332288", TRUSTING: "#88ccee"}
    for name in ["auto", TRUSTING, BLIND, *BASELINES]:
        powers.plot(SECONDS, errors[name], color=colours[name], linewidth=3 if name == "auto" else 1.5, label=name)
    for scheduler, colour in (("auto", COLOURS["auto"]), ("round-robin", COLOURS["sum-rate"])):
        for layers, style in LAYER_STYLES.items():
            name = f"{scheduler}, {layers} at once"
            schedules.plot(SECONDS, errors[name], style, color=colour, label=name)
    powers.set(title="Powers, with all 12 devices allowed to send", ylabel="Predicted worst error (%)", xscale="log")
    schedules.set(title="Schedules")
    for axes in (powers, schedules):
        axes.set(xlabel="Air time (s)", xticks=SECONDS)
        axes.xaxis.set(major_formatter=ScalarFormatter(), minor_locator=NullLocator())
        axes.spines[["top", "right"]].set_visible(False)
        axes.legend(frameon=False)
    figure.savefig(file, metadata={"Software": None})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--draws", type=int, default=30)
    parser.add_argument("--out", type=Path, default=Path("docs/images/real-link.png"))
    options = parser.parse_args()
    errors = mean_errors(options.draws)
    plot(errors, options.out)
    print(f"Mean worst error (%) at {COMPARED_AT} s, and the air time in which auto's powers reach it")
    for name, row in errors.items():
        error = row[SECONDS.index(COMPARED_AT)]
        seconds = np.exp(np.interp(-error, -np.array(errors["auto"]), np.log(SECONDS), left=np.nan, right=np.nan))
        print(f"{name:30}{error:6.2f}{seconds:6.1f} s")
    print_other_cells(options.draws)


if __name__ == "__main__":
    main()
