"""What the scripts beside this file share: ns-3's cell as a process, the tasks' errors, and calls to the service."""

import argparse
import dataclasses
import json
import math
import os
import subprocess
import sys
import urllib.error
import urllib.request
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
PROGRAM = HERE.parents[1] / "target" / "ns-3" / "cell"
LIBRARIES = ["lte", "spectrum", "propagation", "mobility", "network", "core"]
BLOCK_HZ = 180e3
CAP_DBM = 23

Json = dict[str, Any]


def noise_dbm(blocks: float) -> float:
    """With the base station's noise figure of 5 dB."""
    return -174 + 5 + 10 * math.log10(blocks * BLOCK_HZ)


def build() -> Path:
    sources = [HERE / "cell.cc", HERE / "scheduler.h"]
    if not PROGRAM.exists() or any(source.stat().st_mtime > PROGRAM.stat().st_mtime for source in sources):
        PROGRAM.parent.mkdir(parents=True, exist_ok=True)
        command = ["g++", "-std=c++17", "-Wall", str(sources[0]), "-o", str(PROGRAM)]
        try:
            subprocess.run(command + [f"-lns3-{name}" for name in LIBRARIES], check=True)
        except (OSError, subprocess.CalledProcessError):
            sys.exit("cell.cc did not compile. It needs g++ and ns-3 3.37, which is Debian's libns3-dev.")
    return PROGRAM


@dataclasses.dataclass
class Tally:
    """What the base station saw of one device. Each SNR is scaled to a grant of one block."""

    bits: int
    grants: int
    failures: int
    blocks: int
    snrs_db: list[float]

    def __add__(self, later: "Tally") -> "Tally":
        return Tally(*(mine + theirs for mine, theirs in zip(vars(self).values(), vars(later).values())))


class Station:
    """One running cell. Use it in a `with` statement."""

    def __init__(self, blocks: int, losses_db: list[float], doppler_hz: float = 0, seed: int = 1) -> None:
        arguments = [str(value) for value in (build(), blocks, doppler_hz, seed, *losses_db)]
        self._process = subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def __enter__(self) -> "Station":
        return self

    def __exit__(self, *_: object) -> None:
        self._process.communicate()

    def _read(self) -> Any:
        assert self._process.stdout
        return json.loads(self._process.stdout.readline() or sys.exit("ns-3 ended early."))

    def _send(self, *words: object) -> None:
        print(*words, file=self._process.stdin, flush=True)

    def mcs_entries(self, width: int) -> list[Json]:
        """The rates differ a little with the width, since a transport block has one of a few sizes."""
        self._send("table", width)
        return list(self._read())

    def set_powers(self, powers_dbm: list[float]) -> None:
        self._send("powers", *powers_dbm)

    def run(self, seconds: float, widths: list[float] | None = None) -> list[Tally]:
        """With each device's mean blocks in a slot, or else under ns-3's own scheduler."""
        self._send("own" if widths is None else "widths", *(widths or []), "run", seconds)
        return [Tally(**device) for device in self._read()]


def with_delivered(tasks: list[Json], bits: dict[str, float]) -> list[Json]:
    """The tasks once each user has delivered these bits."""
    return [{**task, "historicalSamples": task["historicalSamples"]
             + sum(bits[user] for user in task["users"]) / task["sampleBits"]} for task in tasks]


def worst_error(tasks: list[Json]) -> float:
    return float(max(task.get("safetyFactor", 1) * task["curve"]["a"] * task["historicalSamples"] ** -task["curve"]["b"]
                     for task in tasks))


def option_parser(description: str | None, cells: int) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--url", default=os.environ.get("LCPA_URL", "http://127.0.0.1:8080"))
    parser.add_argument("--cells", type=int, default=cells, choices=range(1, 101), metavar="1..100")
    parser.add_argument("--seed", type=int, default=0)
    return parser


def post(url: str, route: str, body: Json) -> Any:
    request = urllib.request.Request(
        f"{url.rstrip('/')}/api/v1/{route}", json.dumps(body).encode(), {"Content-Type": "application/json"})
    if key := os.environ.get("LCPA_API_KEY"):
        request.add_header("Authorization", f"Bearer {key}")
    try:
        return json.load(urllib.request.urlopen(request, timeout=60))
    except urllib.error.URLError as failure:
        sys.exit(f"The service at {url} gave no answer on {route}: {failure}")
