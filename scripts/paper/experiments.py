"""The simulations behind Figs. 5 and 6, through the public API of the service at LCPA_URL."""

import json
import os
import urllib.request
from dataclasses import dataclass
from statistics import fmean
from typing import Any

SEED = 1
FOUR_USER_SOLVERS = ["auto", "mm", "sum-rate", "max-min-fair"]
BASELINES = ["sum-rate", "max-min-fair"]


def post(route: str, body: dict[str, Any]) -> Any:
    request = urllib.request.Request(
        f"{os.environ['LCPA_URL']}/api/v1/{route}", json.dumps(body).encode(), {"Content-Type": "application/json"})
    with urllib.request.urlopen(request, timeout=120) as response:
        return json.load(response)


@dataclass(frozen=True)
class Sweep:
    values: list[float]
    summaries: dict[str, list[Any]]

    def errors(self, solver: str, part: str = "mean") -> list[float]:
        return [summary["worstError"][part] for summary in self.summaries[solver]]

    def at(self, solver: str, value: float) -> Any:
        return self.summaries[solver][self.values.index(value)]

    def error(self, solver: str, value: float) -> float:
        return self.errors(solver)[self.values.index(value)]


def sweep(preset: str, parameter: str, values: list[float], solvers: list[str], draws: int) -> Sweep:
    """One call for each value and solver, to stay within the time limit. The seed gives them all the same draws."""
    def summary(solver: str, value: float) -> Any:
        answer = post("simulations", {
            "scenario": {"preset": preset, "seed": SEED},
            "sweep": {"parameter": parameter, "values": [value]},
            "solvers": [solver], "draws": draws, "timeLimitMs": 60_000})
        return answer["points"][0]["results"][0]["summary"]

    return Sweep(values, {solver: [summary(solver, value) for value in values] for solver in solvers})


def cells(preset: str, draws: int) -> list[Any]:
    return [post("scenarios", {"preset": preset, "seed": seed}) for seed in range(draws)]


def allocate(cell: dict[str, Any], solver: str) -> Any:
    return post("allocations", {**cell, "solver": {"name": solver, "timeLimitMs": 60_000}})


def images_without_interference(draws: int) -> dict[str, float]:
    """The CNN's samples under each baseline, if users did not hear each other."""
    quiet = [
        {**cell, "channel": {"directGains": [row[k] for k, row in enumerate(cell["channel"]["gains"])]}}
        for cell in cells("cnn-svm-4", draws)]
    return {solver: fmean(allocate(cell, solver)["tasks"][0]["samples"] for cell in quiet) for solver in BASELINES}


def non_iid_errors(draws: int) -> dict[str, float]:
    """The worst error when the repeats that ue-2 sends teach the CNN nothing."""
    def useful_error(cell: dict[str, Any], solver: str) -> float:
        powers = [user["powerWatts"] for user in allocate(cell, solver)["users"]]
        cnn, svm = cell["tasks"]
        repeats = {**cnn, "id": "repeats", "users": ["ue-2"]}
        tasks = [{**cnn, "users": ["ue-1"]}, svm, repeats]
        scored = post("evaluations", {**cell, "tasks": tasks, "powersWatts": powers})["tasks"]
        return float(max(task["weightedError"] for task in scored[:2]))

    bounded = cells("non-iid", draws)
    unbounded = [{**cell, "users": [{"id": user["id"]} for user in cell["users"]]} for cell in bounded]
    errors = {"mm, bounded": fmean(useful_error(cell, "mm") for cell in bounded)}
    return errors | {solver: fmean(useful_error(cell, solver) for cell in unbounded) for solver in ["mm", *BASELINES]}


@dataclass(frozen=True)
class Results:
    duration: Sweep
    antennas: Sweep
    users: Sweep
    resnet: Sweep
    efficiency: Sweep
    quiet_images: dict[str, float]
    non_iid: dict[str, float]


def run_all(draws: int) -> Results:
    classic = ["water-filling", "max-min-fair"]
    return Results(
        duration=sweep("cnn-svm-4", "durationSeconds", [5, 7.5, 10, 15, 20, 25, 30, 45], FOUR_USER_SOLVERS, draws),
        antennas=sweep("cnn-svm-2", "antennas", [10, 20, 40, 100], ["auto", "analytical", *classic], draws),
        users=sweep("cnn-svm-100", "userCount", [50, 100], ["auto", "mm", "mirror-prox", *classic],
                    max(2, draws // 10)),
        resnet=sweep("resnet-cnn", "durationSeconds", [200], FOUR_USER_SOLVERS, draws),
        efficiency=sweep("estimated-curves", "efficiency", [1 / 4, 1 / 3, 1 / 2, 1], FOUR_USER_SOLVERS, draws),
        quiet_images=images_without_interference(draws),
        non_iid=non_iid_errors(draws))
