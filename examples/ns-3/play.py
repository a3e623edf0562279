"""Ask the service for powers, play them in ns-3's LTE uplink, and print the promised beside the delivered error."""

import argparse
import json
import math
import os
import random
import statistics
import subprocess
import sys
import tempfile
import urllib.error
import urllib.request
from pathlib import Path
from typing import Any

HERE = Path(__file__).parent
LIBRARIES = ["lte", "spectrum", "propagation", "mobility", "network", "core"]
BANDWIDTH_HZ = 6 * 180e3
NOISE_DBM = -174 + 5 + 10 * math.log10(BANDWIDTH_HZ)
SECONDS = 20
SILENT_DBM = -200
USERS = ["ue-1", "ue-2", "ue-3", "ue-4"]
TASKS: list[dict[str, Any]] = [
    {"id": "cnn", "users": USERS[:1], "curve": {"a": 7.3, "b": 0.69}, "sampleBits": 6276,
     "historicalSamples": 300, "safetyFactor": 1},
    {"id": "svm", "users": USERS[1:], "curve": {"a": 5.2, "b": 0.72}, "sampleBits": 324,
     "historicalSamples": 200, "safetyFactor": 1.2},
]
# Each row's label, its solver, and whether it is told ns-3's rates.
ROWS = [("auto", "auto", True), ("auto, with no table", "auto", False), ("sum-rate", "sum-rate", True),
        ("max-min-fair", "max-min-fair", True), ("equal", "equal", True)]
KEPT_PROMISE = 1.02


def build(folder: str) -> Path:
    program = Path(folder, "uplink")
    command = ["g++", "-std=c++17", str(HERE / "uplink.cc"), "-o", str(program)]
    try:
        subprocess.run(command + [f"-lns3-{name}" for name in LIBRARIES], check=True)
    except (OSError, subprocess.CalledProcessError):
        sys.exit("uplink.cc did not compile. It needs g++ and ns-3 3.37, which is Debian's libns3-dev.")
    return program


def allocate(url: str, losses_db: list[float], solver: str, with_table: bool) -> Any:
    link: dict[str, Any] = {
        "bandwidthHz": BANDWIDTH_HZ, "durationSeconds": SECONDS, "noisePowerDbm": NOISE_DBM, "totalPowerDbm": 13}
    if with_table:
        link["mcs"] = {"entries": json.loads((HERE / "rates.json").read_text())}
    body = {"link": link, "users": [{"id": user} for user in USERS], "tasks": TASKS, "solver": {"name": solver},
            "channel": {"directGainsDb": [-loss for loss in losses_db]}}
    request = urllib.request.Request(
        f"{url.rstrip('/')}/api/v1/allocations", json.dumps(body).encode(), {"Content-Type": "application/json"})
    if key := os.environ.get("LCPA_API_KEY"):
        request.add_header("Authorization", f"Bearer {key}")
    try:
        return json.load(urllib.request.urlopen(request, timeout=60))
    except urllib.error.URLError as failure:
        sys.exit(f"The service at {url} gave no allocation: {failure}")


def delivered_error(program: Path, losses_db: list[float], answer: Any) -> float:
    lines = "".join(f"{loss} {user.get('powerDbm', SILENT_DBM)}\n" for loss, user in zip(losses_db, answer["users"]))
    output = subprocess.run([program], input=lines, text=True, capture_output=True, check=True).stdout
    bits_per_second = dict(zip(USERS, map(float, output.split())))
    errors = []
    for task in TASKS:
        bits = SECONDS * sum(bits_per_second[user] for user in task["users"])
        samples = task["historicalSamples"] + bits / task["sampleBits"]
        errors.append(task["safetyFactor"] * task["curve"]["a"] * samples ** -task["curve"]["b"])
    return float(max(errors))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--url", default=os.environ.get("LCPA_URL", "http://127.0.0.1:8080"))
    parser.add_argument("--cells", type=int, default=10, choices=range(1, 101), metavar="1..100")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()

    # With a quarter of the budget, each device is heard 5 to 20 dB above the noise.
    draws = random.Random(options.seed)
    cells = [[7 - NOISE_DBM - draws.uniform(5, 20) for _ in USERS] for _ in range(options.cells)]
    worst_ratio = {}
    with tempfile.TemporaryDirectory() as folder:
        program = build(folder)
        print(f"{'mean worst error':<20}{'promised':>10}{'delivered':>11}{'largest ratio':>15}")
        for label, solver, with_table in ROWS:
            answers = [allocate(options.url, losses, solver, with_table) for losses in cells]
            promised = [answer["worstError"] for answer in answers]
            delivered = [delivered_error(program, losses, answer) for losses, answer in zip(cells, answers)]
            worst_ratio[label] = max(got / expected for got, expected in zip(delivered, promised))
            print(f"{label:<20}{statistics.mean(promised):>10.4f}{statistics.mean(delivered):>11.4f}"
                  f"{worst_ratio[label]:>15.3f}", flush=True)
    if worst_ratio["auto"] > KEPT_PROMISE:
        sys.exit("ns-3 did not deliver what auto promised on its own table.")


if __name__ == "__main__":
    main()
