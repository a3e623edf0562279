"""Runs the whole loop: three real models, with no curves, get their samples over one throttled loopback connection.

It prints the time until all reach their targets, with the controller's shares and with equal ones. It needs
target/lcpa-controller.jar and scikit-learn, and no service or base station.
"""

import argparse
import socket
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from controller_process import controller, status_of
from trainer import train
from training_models import TASKS, Rows, Task

BYTES_A_SECOND = 8000
PERIOD_SECONDS = 0.25
SHAPER_SECONDS = 0.03
# Each model's owner accepts this multiple of the error that all of its data would give.
ACCEPTED_MULTIPLE = 1.25
STALL_SECONDS = 5


@dataclass
class Stream:
    """One task's samples, on their way from its device to its trainer."""

    task: Task
    rows: Rows
    validation: Rows
    sent: int = 0
    credit_bytes: float = 0
    arrived: list[Rows] = field(default_factory=list)

    def target(self) -> float:
        """An error rate of 0 only shows that the validation set is small, so one mistake is always accepted."""
        least = 0 if self.task.metric == "loss" else 1 / len(self.validation)
        return ACCEPTED_MULTIPLE * max(least, self.task.error(self.rows, self.validation))

    def error_at(self, samples: int) -> float:
        return self.task.error(np.array(self.arrived[:samples]), self.validation)


class Outcome(NamedTuple):
    state: str
    seconds: float
    worst_ratio: float


def send(link: socket.socket, streams: list[Stream], url: str, equal: bool) -> tuple[str, float]:
    """The senders' gateway. It shares the link among those that have data left, until the upload ends."""
    start = last = time.monotonic()
    with link:
        while (status := status_of(url))["state"] == "uploading":
            weights = [(1 if equal else task["quotaPercent"]) * (stream.sent < len(stream.rows))
                       for stream, task in zip(streams, status["tasks"])]
            time.sleep(SHAPER_SECONDS)
            passed, last = time.monotonic() - last, time.monotonic()
            for number, (stream, weight) in enumerate(zip(streams, weights)):
                stream.credit_bytes += BYTES_A_SECOND * passed * weight / max(1, sum(weights))
                while stream.sent < len(stream.rows) and stream.credit_bytes > stream.rows[0].nbytes:
                    frame = bytes([number]) + stream.rows[stream.sent].tobytes()
                    link.sendall(frame)
                    stream.credit_bytes -= len(frame)
                    stream.sent += 1
    return status["state"], time.monotonic() - start


def receive(link: socket.socket, streams: list[Stream]) -> None:
    with link, link.makefile("rb") as frames:
        while number := frames.read(1):
            stream = streams[number[0]]
            stream.arrived.append(np.frombuffer(frames.read(stream.rows[0].nbytes), stream.task.number_type))


def upload(seed: int, equal: bool, watch: bool) -> Outcome:
    """With equal shares the controller runs too, so that the same judge says when the targets are met."""
    streams = [Stream(task, *task.split(seed)) for task in TASKS]
    tasks = [{"id": stream.task.name, "metric": stream.task.metric, "targetError": stream.target()}
             for stream in streams]
    settings = {"reportPeriodSeconds": PERIOD_SECONDS, "stallSeconds": STALL_SECONDS, "tasks": tasks}
    with controller(settings, quiet=True) as url, socket.create_server(("127.0.0.1", 0)) as server:
        if watch:
            input(f"Open {url}, and then press Enter. ")
        with ThreadPoolExecutor(len(streams) + 1) as threads:
            link = socket.create_connection(server.getsockname())
            link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            jobs = [threads.submit(receive, server.accept()[0], streams)]
            jobs += [threads.submit(train, url, stream.task.name, stream.arrived.__len__, stream.error_at)
                     for stream in streams]
            state, seconds = send(link, streams, url, equal)
            for job in jobs:
                job.result()
        if watch:
            input("The upload has ended. Press Enter to go on. ")
    return Outcome(state, seconds, max(stream.error_at(len(stream.arrived)) / stream.target() for stream in streams))


def described(outcome: Outcome) -> str:
    time_taken = f"{outcome.seconds:.1f} s" if outcome.state == "done" else outcome.state
    return f"{time_taken:>13} ({outcome.worst_ratio:.2f})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=5, help="splits of the data")
    parser.add_argument("--watch", action="store_true", help="pause, so that you can follow the controller's page")
    options = parser.parse_args()
    print("The time to all targets, and in brackets the last models' worst ratio of error to target")
    print(f"seed{'controller':>20}{'equal shares':>20}")
    ratios = []
    for seed in range(options.seeds):
        ours, equal = upload(seed, False, options.watch), upload(seed, True, False)
        print(f"{seed:4}{described(ours)}{described(equal)}", flush=True)
        if ours.state == equal.state == "done":
            ratios.append(ours.seconds / equal.seconds)
    if not ratios:
        sys.exit("No seed reached its targets both ways.")
    print(f"The controller took {statistics.geometric_mean(ratios):.2f} of the time of equal shares, "
          f"in the {len(ratios)} seeds that reached their targets both ways.")


if __name__ == "__main__":
    main()
