"""A small model of OCUDU's uplink scheduler, slot by slot, for devices whose buffers are always full.

It has what makes quotas hard: turns within a slice, whole blocks, lending, the lone device's cap, and an MCS that falls
with the width of a grant. docs/quotas.md says how far it is from the real scheduler.
"""

import math
import random
from dataclasses import dataclass, field

BLOCKS = 51
# The control channel takes the rest.
SHARED_BLOCKS = 47
# Three slots in ten at 30 kHz.
SLOTS_A_SECOND = 600
RESOURCE_ELEMENTS = 132
BITS_A_SYMBOL = {"qam64": 5.55, "qam256": 7.41}
HIGHEST_SINR_DB = 30
# What the code, its retries and the link adaptation lose against Shannon's limit. It is fitted to the recorded rates.
GAP_DB = 7
NARROWEST_GRANT = 4
# One in so many of a slice's waiting devices is served at once.
TURNS = 4
MEAN_SLOTS = 100
FADE_SLOTS = 300


@dataclass(eq=False)
class Device:
    """A bystander is in no slice. The SNR is that on the whole band, at the device's full power."""

    slice: int | None
    snr_db: float
    mean_bits: float = 1
    fade_db: float = 0
    # The link adaptation knows only the SINRs of the last grants, whatever their widths were.
    believed_db: float = 0


@dataclass
class Cell:
    devices: list[Device]
    table: str = "qam256"
    fading_db: float = 0
    seed: int = 0
    last_served: dict[int | None, int] = field(default_factory=dict)
    mean_blocks: dict[int | None, float] = field(default_factory=dict)
    slot: int = 0

    def __post_init__(self) -> None:
        self.random = random.Random(self.seed)

    def run(self, percents: list[int] | None, seconds: float = 1) -> list[float]:
        """Each device's bits a second under these minimums, or with no slices configured."""
        bits = dict.fromkeys(self.devices, 0.0)
        for _ in range(round(seconds * SLOTS_A_SECOND)):
            self.slot += 1
            grants = self.schedule(percents)
            for device in self.devices:
                if self.slot % FADE_SLOTS == 1:
                    device.fade_db = self.random.gauss(0, self.fading_db)
                sent = self.send(device, grants[device]) if device in grants else 0
                device.mean_bits += (sent - device.mean_bits) / MEAN_SLOTS
                bits[device] += sent
        return [total / seconds for total in bits.values()]

    def schedule(self, percents: list[int] | None) -> dict[Device, int]:
        """First each slice gets its minimum. Then the slice that has waited longest is lent all the rest."""
        members: dict[int | None, list[Device]] = {}
        for device in self.devices:
            members.setdefault(None if percents is None else device.slice, []).append(device)
        order = sorted(members, key=lambda name: (self.last_served.get(name, 0), round(self.mean_blocks.get(name, 0))))
        least = {name: 0 if percents is None or name is None else percents[name] * BLOCKS // 100 for name in order}
        offers = [(name, least[name] * SHARED_BLOCKS // BLOCKS) for name in order if least[name]]
        if offers and offers[-1][0] == order[0]:
            offers.pop()
        grants: dict[Device, int] = {}
        for name, most in offers + [(name, SHARED_BLOCKS) for name in order]:
            # A device gets one grant in a slot, so a minimum is all that a lone one gets.
            waiting = sorted((device for device in members[name] if device not in grants), key=self.fairness)
            blocks = min(most, SHARED_BLOCKS - sum(grants.values()))
            width = max(NARROWEST_GRANT, blocks // max(1, len(waiting) // TURNS))
            for device in waiting[:math.ceil(blocks / width)]:
                grants[device] = min(width, blocks)
                blocks -= grants[device]
                self.last_served[name] = self.slot
        for name in order:
            given = sum(grants.get(device, 0) for device in members[name])
            self.mean_blocks[name] = 0.9 * self.mean_blocks.get(name, 0) + 0.1 * given
        return grants

    def fairness(self, device: Device) -> float:
        return device.mean_bits**2 / self.bits_a_symbol(device.believed_db)

    def bits_a_symbol(self, sinr_db: float) -> float:
        return min(BITS_A_SYMBOL[self.table], math.log2(1 + 10 ** ((sinr_db - GAP_DB) / 10)))

    def send(self, device: Device, blocks: int) -> float:
        sinr_db = min(HIGHEST_SINR_DB, device.snr_db + device.fade_db + 10 * math.log10(BLOCKS / blocks))
        chosen = self.bits_a_symbol(device.believed_db)
        device.believed_db += (sinr_db - device.believed_db) / 2
        return blocks * RESOURCE_ELEMENTS * min(chosen, self.bits_a_symbol(sinr_db))
