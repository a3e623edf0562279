"""Shows the controller at work with no base station: serves a model of OCUDU's scheduler in OCUDU's protocol.

It needs target/lcpa-controller.jar and Python's websockets package.
"""

import argparse
import asyncio
import json
import sys
from contextlib import ExitStack
from typing import Any

from websockets.server import WebSocketServerProtocol, serve

from controller_process import Json, controller
from stand_in_cell import BLOCKS, Cell, Device

PERIODS = 40
FIRST_RNTI = 0x4601
# Each device's slice and SNR. The first slice has a weak device and a strong one, and the last device is a bystander.
DEVICES = [(0, 0), (0, 20), (1, 8), (1, 14), (1, 22), (None, 18)]
TASKS: list[Json] = [
    {"id": "cnn", "curve": {"a": 7.3, "b": 0.69}, "sampleBits": 96_000, "historicalSamples": 100},
    {"id": "svm", "curve": {"a": 5.2, "b": 0.72}, "sampleBits": 192_000, "historicalSamples": 100},
]


def new_cell() -> Cell:
    return Cell([Device(*device) for device in DEVICES], fading_db=1)


def worst_error(bits: list[float]) -> float:
    errors = []
    for number, task in enumerate(TASKS):
        arrived = sum(sent for sent, (owner, _) in zip(bits, DEVICES) if owner == number) / task["sampleBits"]
        errors.append(task["curve"]["a"] * (task["historicalSamples"] + arrived) ** -task["curve"]["b"])
    return float(max(errors))


class Gnb:
    """Task k is in the slice whose sd is k."""

    def __init__(self, pause_seconds: float) -> None:
        self.pause_seconds = pause_seconds
        self.cell = new_cell()
        self.minimums = [0] * len(TASKS)
        self.bits = [0.0] * len(DEVICES)
        self.subscriber: asyncio.Future[WebSocketServerProtocol] = asyncio.Future()

    def settings(self, port: int) -> Json:
        tasks = [{**task, "slice": {"plmn": "00101", "sst": 1, "sd": sd},
                  "rntis": [FIRST_RNTI + k for k, (owner, _) in enumerate(DEVICES) if owner == sd]}
                 for sd, task in enumerate(TASKS)]
        return {"gnb": f"ws://127.0.0.1:{port}", "reportPeriodSeconds": 1, "tasks": tasks,
                "link": {"resourceBlocks": BLOCKS, "durationSeconds": PERIODS}}

    async def obey(self, socket: WebSocketServerProtocol) -> None:
        async for text in socket:
            command = json.loads(text)
            if command["cmd"] == "metrics_subscribe":
                self.subscriber.set_result(socket)
            else:
                policy = command["policies"]
                self.minimums[policy["rRMPolicyMemberList"][0]["sd"]] = policy["min_prb_policy_ratio"]
            await socket.send(json.dumps({"cmd": command["cmd"]}))

    async def report(self) -> None:
        socket = await self.subscriber
        for _ in range(PERIODS):
            rates = self.cell.run(self.minimums)
            self.bits = [bits + rate for bits, rate in zip(self.bits, rates)]
            devices = [{"rnti": FIRST_RNTI + k, "ul_brate": rate} for k, rate in enumerate(rates)]
            await socket.send(json.dumps({"cells": [{"cell_metrics": {"pci": 1}, "ue_list": devices}]}))
            await asyncio.sleep(self.pause_seconds)


async def controlled_error(pause_seconds: float) -> float:
    gnb = Gnb(pause_seconds)
    async with serve(gnb.obey, "127.0.0.1", 0) as server:
        address: Any = next(iter(server.sockets)).getsockname()
        # The controller starts and stops on another thread, since it needs answers from this one meanwhile.
        process = ExitStack()
        try:
            url = await asyncio.to_thread(lambda: process.enter_context(controller(gnb.settings(address[1]))))
            print(f"Its page is at {url}", flush=True)
            await gnb.report()
        finally:
            await asyncio.to_thread(process.close)
    if any(gnb.minimums):
        sys.exit("The controller did not give the blocks back.")
    return worst_error(gnb.bits)


def fixed_error(percents: list[int] | None) -> float:
    return worst_error([PERIODS * rate for rate in new_cell().run(percents, PERIODS)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pause", type=float, default=0.25, help="the real seconds for each second of air time")
    controlled = asyncio.run(controlled_error(parser.parse_args().pause))
    equal, unsliced = fixed_error([45, 45]), fixed_error(None)
    print(f"The worst error is {controlled:.4f} with the controller, {equal:.4f} with equal quotas, "
          f"and {unsliced:.4f} with no slices.")
    if controlled >= unsliced:
        sys.exit("The controller did not beat the scheduler.")


if __name__ == "__main__":
    main()
