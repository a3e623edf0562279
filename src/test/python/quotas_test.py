"""The service's quotas in a loop with the stand-in for OCUDU's scheduler. LCPA_URL has the service's address."""

import json
import os
import statistics
import sys
import unittest
from urllib.request import Request, urlopen

sys.path.insert(0, "examples")

from stand_in_cell import BLOCKS, Cell, Device  # noqa: E402

PERIODS = 40
SAMPLE_BITS = 50_000
CELLS = [
    [(0, 25), (0, 28), (1, 2), (1, 6)],
    [(0, -3), (0, 24), (1, 10), (1, 12), (None, 20)],
    [(0, 8), (1, 6), (1, 9), (1, 12), (1, 14)],
    [(0, 0), (0, 3), (0, -2), (0, 5), (1, 22), (1, 26)],
]


def cell_of(devices):
    return Cell([Device(*device) for device in devices])


def samples_of(cell, percents, seconds=1):
    rates = cell.run(percents, seconds)
    return [sum(rate for rate, device in zip(rates, cell.devices) if device.slice == k) / SAMPLE_BITS for k in (0, 1)]


def worst_error(held):
    return 7.3 * min(held) ** -0.69


def steady_error(devices, percents):
    return worst_error([100 + PERIODS * rate for rate in samples_of(cell_of(devices), percents, 2)])


def learnt(devices):
    """The worst error at the end, and that promised at half time."""
    cell, held, periods = cell_of(devices), [100, 100], []
    for turn in range(PERIODS):
        tasks = [{"id": str(k), "curve": {"a": 7.3, "b": 0.69}, "historicalSamples": held[k]} for k in (0, 1)]
        body = {"link": {"resourceBlocks": BLOCKS, "durationSeconds": PERIODS - turn}, "tasks": tasks,
                "periods": periods}
        with urlopen(Request(os.environ["LCPA_URL"] + "/api/v1/quotas", json.dumps(body).encode(),
                             {"Content-Type": "application/json"})) as reply:
            answer = json.load(reply)
        percents = [entry["percent"] for entry in answer["slices"]]
        periods.append({"seconds": 1, "percents": percents, "samples": samples_of(cell, percents)})
        held = [before + more for before, more in zip(held, periods[-1]["samples"])]
        if turn == PERIODS // 2:
            promised = answer["worstError"]
    return worst_error(held), promised


class StandInTest(unittest.TestCase):
    def test_a_minimum_caps_a_lone_device_and_no_minimum_does_not(self):
        # Beside a slice with no minimum, OCUDU's scheduler too can lend a lone device the band.
        lone = [(0, 28), (1, 28), (1, 28)]
        self.assertLess(samples_of(cell_of(lone), [8, 8])[0], samples_of(cell_of(lone), [0, 8])[0] / 3)

    def test_less_than_a_block_is_no_quota(self):
        self.assertEqual(samples_of(cell_of(CELLS[0]), [1, 1]), samples_of(cell_of(CELLS[0]), [0, 0]))

    def test_weak_devices_gain_little_from_twice_the_blocks(self):
        half, most = (samples_of(cell_of(CELLS[3]), [own, 100 - own])[0] for own in (48, 96))
        self.assertLess(most, 1.4 * half)


class LearningTest(unittest.TestCase):
    def test_it_nears_the_best_fixed_quotas_and_keeps_its_promise(self):
        of_best = []
        for devices in CELLS:
            error, promised = learnt(devices)
            best = min(steady_error(devices, [a, b]) for a in range(0, 91, 10) for b in range(0, 91 - a, 10))
            of_best.append(error / best)
            self.assertLess(error, 1.12 * steady_error(devices, None))
            self.assertAlmostEqual(error / promised, 1, delta=0.08)
        self.assertLess(statistics.geometric_mean(of_best), 1.12)
