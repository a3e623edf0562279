"""Shows the controller at work with no base station: serves ns-3's uplink in OCUDU's protocol, and runs the controller.

It needs target/lcpa-controller.jar and Python's websockets package, and no service.
"""

import argparse
import asyncio
import json
import math
import statistics
import sys
import tempfile
from pathlib import Path
from typing import Any

from websockets.server import WebSocketServerProtocol, serve

from play import BLOCKS, PERIOD_SECONDS, TASKS, USERS, draw_losses_db
from station import BLOCK_HZ, HERE, Json, Station, Tally, with_delivered, worst_error

CONTROLLER = HERE.parents[1] / "target" / "lcpa-controller.jar"
PERIODS = 16
FIRST_RNTI = 0x4601
# The simulation waits this long after a report, which a real cell does not need: its controller has a whole period.
COMMAND_SECONDS = 0.3


class Gnb:
    """Each task's devices are in one slice. A slice gets its minimum, and all share what is left equally."""

    def __init__(self, station: Station) -> None:
        self.station = station
        self.table = station.mcs_entries(BLOCKS)
        self.minimums = [0] * len(TASKS)
        self.bits = dict.fromkeys(USERS, 0.0)

    def settings(self, port: int) -> Json:
        link = {"bandwidthHz": BLOCKS * BLOCK_HZ, "resourceBlocks": BLOCKS, "mcs": {"entries": self.table},
                "durationSeconds": PERIODS * PERIOD_SECONDS}
        tasks = [{**{name: value for name, value in task.items() if name != "users"},
                  "slice": {"plmn": "00101", "sst": 1, "sd": sd},
                  "rntis": [FIRST_RNTI + USERS.index(user) for user in task["users"]]} for sd, task in enumerate(TASKS)]
        # The table's rates are for each hertz, and a block of 180 kHz lasts a millisecond.
        return {"gnb": f"ws://127.0.0.1:{port}", "reportPeriodSeconds": PERIOD_SECONDS, "resourceElementsPerBlock": 180,
                "link": link, "tasks": tasks}

    def report_of(self, user: str, tally: Tally) -> Json:
        report = {"rnti": FIRST_RNTI + USERS.index(user), "bsr": 150_000, "last_phr": 0, "ul_ri": 1, "ul_mcs": 0,
                  "ul_brate": tally.bits / PERIOD_SECONDS, "ul_nof_ok": max(0, tally.grants - tally.failures),
                  "ul_nof_nok": tally.failures}
        if tally.grants and tally.snrs_db:
            snr_db = statistics.mean(tally.snrs_db) - 10 * math.log10(tally.blocks / tally.grants)
            met = [mcs["index"] for mcs in self.table if mcs["sinrDb"] <= snr_db]
            report |= {"pusch_snr_db": snr_db, "ul_mcs": max(met, default=1)}
        return report

    def run_a_period(self) -> Json:
        spare = (100 - sum(self.minimums)) / len(USERS)
        percents = {user: minimum / len(task["users"]) + spare
                    for task, minimum in zip(TASKS, self.minimums) for user in task["users"]}
        tallies = dict(zip(USERS, self.station.run(PERIOD_SECONDS, [BLOCKS * percents[user] / 100 for user in USERS])))
        self.bits = {user: bits + tallies[user].bits for user, bits in self.bits.items()}
        return {"cells": [{"cell_metrics": {"pci": 1}, "ue_list": [self.report_of(*pair) for pair in tallies.items()]}]}

    async def send_reports(self, socket: WebSocketServerProtocol) -> None:
        for _ in range(PERIODS):
            await socket.send(json.dumps(self.run_a_period()))
            await asyncio.sleep(COMMAND_SECONDS)

    async def obey(self, socket: WebSocketServerProtocol) -> None:
        reporting: list[Any] = []
        async for text in socket:
            command = json.loads(text)
            if command["cmd"] == "metrics_subscribe":
                reporting.append(asyncio.create_task(self.send_reports(socket)))
            else:
                policy = command["policies"]
                self.minimums[policy["rRMPolicyMemberList"][0]["sd"]] = policy["min_prb_policy_ratio"]
            await socket.send(json.dumps({"cmd": command["cmd"]}))


async def controlled_error(station: Station) -> float:
    gnb = Gnb(station)
    async with serve(gnb.obey, "127.0.0.1", 0) as server:
        with tempfile.TemporaryDirectory() as folder:
            settings = Path(folder, "settings.json")
            settings.write_text(json.dumps(gnb.settings(next(iter(server.sockets)).getsockname()[1])))
            controller = await asyncio.create_subprocess_exec("java", "-jar", CONTROLLER, settings)
            if await controller.wait() != 0 or any(gnb.minimums):
                sys.exit("The controller failed, or did not give the blocks back.")
    return worst_error(with_delivered(TASKS, gnb.bits))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    seed = parser.parse_args().seed
    if not CONTROLLER.exists():
        sys.exit("Build the controller first, with ./mvnw -Dquick -DskipTests package")
    losses_db = draw_losses_db("weak", seed)
    with Station(BLOCKS, losses_db) as station:
        controlled = asyncio.run(controlled_error(station))
    with Station(BLOCKS, losses_db) as station:
        tallies = station.run(PERIODS * PERIOD_SECONDS)
    own = worst_error(with_delivered(TASKS, {user: tally.bits for user, tally in zip(USERS, tallies)}))
    print(f"The worst error is {controlled:.4f} with the controller, and {own:.4f} under ns-3's own scheduler.")
    if controlled >= own:
        sys.exit("The controller did not beat ns-3's own scheduler.")


if __name__ == "__main__":
    main()
