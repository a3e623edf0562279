"""Plots and prints the worst error over air time on the preset nr-macro, through the service at LCPA_URL."""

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


def blind_error(cell: dict[str, Any]) -> float:
    """The powers that are best for Shannon's rates and maximal ratio combining, scored on the real link."""
    as_in_the_paper = {**cell, "link": {**cell["link"], "mcs": None}, "channel": {**cell["channel"], "receiver": "mrc"}}
    powers = [user["powerWatts"] for user in allocate(as_in_the_paper, "auto")["users"]]
    return float(post("evaluations", {**cell, "powersWatts": powers})["worstError"])


def errors_of(cell: dict[str, Any]) -> dict[str, float]:
    errors = {solver: allocate(cell, solver)["worstError"] for solver in ["auto", *BASELINES]}
    errors[BLIND] = blind_error(cell)
    for scheduler in ("auto", "round-robin"):
        for layers in LAYER_STYLES:
            request = {**cell, "maxLayers": layers, "solver": {"name": scheduler, "timeLimitMs": 60_000}}
            errors[f"{scheduler}, {layers} at once"] = post("schedules", request)["worstError"]
    return errors


def mean_errors(draws: int) -> dict[str, list[float]]:
    """In percent, for each air time."""
    runs = [[errors_of(post("scenarios", {"preset": "nr-macro", "seed": seed, "link": {"durationSeconds": seconds}}))
             for seed in range(draws)] for seconds in SECONDS]
    return {name: [100 * float(np.mean([run[name] for run in row])) for row in runs] for name in runs[0][0]}


def plot(errors: dict[str, list[float]], file: Path) -> None:
    figure = Figure(figsize=(11, 4.2), layout="constrained")
    powers, schedules = figure.subplots(1, 2, sharex=True, sharey=True)
    colours = {**COLOURS, "equal": "#98a2b0", BLIND: "#332288"}
    for name in ["auto", BLIND, *BASELINES]:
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
        print(f"{name:26}{error:6.2f}{seconds:6.1f} s")


if __name__ == "__main__":
    main()
