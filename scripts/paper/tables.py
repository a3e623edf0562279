"""The paper's figures (Wang, Wu, Xia, Wang and Poor, Section VII) beside ours, as Markdown."""

import numpy as np

from experiments import BASELINES, Results, Sweep

TARGET_ERROR = 0.045


def markdown(headings: list[str], rows: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in [headings, ["---"] * len(headings), *rows])


def seconds_to_reach(duration: Sweep, solver: str, error: float) -> float:
    errors = duration.errors(solver)
    if not errors[-1] <= error <= errors[0]:
        raise ValueError(f"{solver} does not cross an error of {error} within the sweep")
    # The error is close to a power of the time, so a straight line in logs is accurate.
    return float(np.exp(np.interp(-np.log(error), -np.log(errors), np.log(duration.values))))


def air_time(results: Results) -> str:
    seconds = {solver: seconds_to_reach(results.duration, solver, TARGET_ERROR) for solver in ["mm", *BASELINES]}
    return markdown(["Air time to a worst error of 4.5%", "Paper (trained)", "Ours (predicted)", "Saved by `mm`"], [
        ["`mm`", "10 s", f"{seconds['mm']:.1f} s", ""],
        *([f"`{solver}`", "about 20 s", f"{seconds[solver]:.1f} s", f"{1 - seconds['mm'] / seconds[solver]:.0%}"]
          for solver in BASELINES)])


def samples_and_powers(results: Results) -> str:
    rows = []
    for solver, paper in {"mm": "2,817", "sum-rate": "1,686", "max-min-fair": "1,781"}.items():
        images = results.duration.at(solver, 20)["tasks"][0]["samples"]
        ours = f"{images['mean']:,.0f} ± {images['high'] - images['mean']:.0f}"
        if solver in results.quiet_images:
            ours += f"; {results.quiet_images[solver]:,.0f} with no interference"
        rows.append([f"5a: MNIST images in 20 s, `{solver}`", paper, ours])
    for solver, paper in {
            "analytical": "19.85, 0.15", "water-filling": "9.99, 10.01", "max-min-fair": "10.09, 9.91"}.items():
        powers = [1000 * user["powerWatts"]["mean"] for user in results.antennas.at(solver, 10)["users"]]
        rows.append([f"5b: powers in mW at 10 antennas, `{solver}`", paper, ", ".join(f"{mw:.2f}" for mw in powers)])
    return markdown(["Figure", "Paper", "Ours"], rows)


def errors(results: Results) -> str:
    def listed(values: dict[str, float]) -> str:
        return ", ".join(f"`{name}` {error:.2%}" for name, error in values.items())

    def at(sweep: Sweep, value: float) -> str:
        return listed({solver: sweep.error(solver, value) for solver in sweep.summaries})

    gain = 1 - results.efficiency.error("mm", 1) / min(results.efficiency.error(solver, 1) for solver in BASELINES)
    return markdown(["Worst error", "Paper (trained)", "Ours (predicted)"], [
        ["5b: 10 antennas", "`analytical` beats both baselines", at(results.antennas, 10)],
        ["5c: 100 users", "`mirror-prox` is close to `mm`, and beats both baselines", at(results.users, 100)],
        ["VII-B: ResNet and CNN", "`mm` 14.13%, `sum-rate` 16.79%, `max-min-fair` 16.42%", at(results.resnet, 200)],
        ["6a: estimated curves", "`mm` is at least 20% lower", f"{at(results.efficiency, 1)}: {gain:.0%} lower"],
        ["6b: efficiency 1/4", "`mm` is lowest", at(results.efficiency, 1 / 4)],
        ["6c: non-IID", "`mm` beats both baselines, and more so when bounded", listed(results.non_iid)]])


def all_tables(results: Results) -> str:
    return "\n\n".join(table(results) for table in [air_time, samples_and_powers, errors])
