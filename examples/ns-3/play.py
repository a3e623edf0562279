"""Runs the service in a closed loop with ns-3's LTE uplink, beside ns-3's own scheduler: reports in, blocks out."""

import random
import statistics
import sys

from station import BLOCK_HZ, CAP_DBM, Json, Station, Tally, noise_dbm, option_parser, post, with_delivered, worst_error

BLOCKS = 50
PERIOD_SECONDS = 0.25
PERIODS = 8
SLOTS = 10
USERS = [f"ue-{number}" for number in range(1, 9)]
TASKS: list[Json] = [
    {"id": "cnn", "users": USERS[:4], "curve": {"a": 7.3, "b": 0.69}, "sampleBits": 6276, "historicalSamples": 100},
    {"id": "svm", "users": USERS[4:], "curve": {"a": 5.2, "b": 0.72}, "sampleBits": 2592, "historicalSamples": 100},
]
# The range of the devices' SNRs on the whole band at full power, and the Doppler frequency of their fading.
SCENES = {"weak": (-6, 10, 0), "strong": (10, 28, 0), "fading": (0, 20, 70)}
POLICIES = ["turns", "band"]
# With fewer grants in a period, the share that failed says little, and the last report stands.
FEWEST_GRANTS = 40
REPORTED_SNRS = 32
KEPT_PROMISE = 1.05


def draw_losses_db(scene: str, seed: int) -> list[float]:
    draws = random.Random(f"{scene} {seed}")
    return [CAP_DBM - noise_dbm(BLOCKS) - draws.uniform(*SCENES[scene][:2]) for _ in USERS]


def start_cell(scene: str, seed: int) -> Station:
    return Station(BLOCKS, draw_losses_db(scene, seed), SCENES[scene][2], seed)


def report_of(tally: Tally) -> Json:
    return {"snrDb": tally.snrs_db[::-(-len(tally.snrs_db) // REPORTED_SNRS)], "resourceBlocks": 1,
            "blockErrorRate": min(0.9, tally.failures / tally.grants)}


def plan(url: str, policy: str, request: Json) -> tuple[float, list[tuple[float, list[float]]]]:
    """Returns the promised worst error, and the turns of a period: each one's share, and its devices' widths."""
    sharing = "band" if policy == "band" else "time"
    answer = post(url, "schedules", {**request, "sharing": sharing, "maxLayers": 1, "slots": SLOTS})
    turns = []
    for pattern in answer["patterns"]:
        widths = {user["id"]: user["blocks"] for user in pattern["users"]}
        turns.append((pattern["share"], [widths.get(user, 0) for user in USERS]))
    return answer["worstError"], turns


def steer(url: str, policy: str, station: Station) -> tuple[list[float], float]:
    """Returns the worst error at the start and after each period, and the final one that the first plan promised."""
    measured = station.run(PERIOD_SECONDS, [BLOCKS / len(USERS)] * len(USERS))
    reports = dict(zip(USERS, map(report_of, measured)))
    entries = station.mcs_entries(BLOCKS)
    tasks, errors, promises = TASKS, [worst_error(TASKS)], []
    for period in range(PERIODS):
        link = {"bandwidthHz": BLOCKS * BLOCK_HZ, "resourceBlocks": BLOCKS, "mcs": {"entries": entries},
                "efficiency": 1, "durationSeconds": (PERIODS - period) * PERIOD_SECONDS}
        users = [{"id": user, "report": reports[user]} for user in USERS]
        promise, turns = plan(url, policy, {"link": link, "users": users, "tasks": tasks})
        promises.append(promise)
        runs = [station.run(share * PERIOD_SECONDS, widths) for share, widths in turns]
        tallies = {user: sum(own[1:], own[0]) for user, own in zip(USERS, zip(*runs))}
        reports |= {user: report_of(tally) for user, tally in tallies.items() if len(tally.snrs_db) >= FEWEST_GRANTS}
        tasks = with_delivered(tasks, {user: tally.bits for user, tally in tallies.items()})
        errors.append(worst_error(tasks))
    return errors, promises[0]


def unaided(station: Station) -> list[float]:
    """Returns the worst error at the start and after each period, under ns-3's own scheduler."""
    station.run(PERIOD_SECONDS)
    tasks, errors = TASKS, [worst_error(TASKS)]
    for _ in range(PERIODS):
        tasks = with_delivered(tasks, {user: tally.bits for user, tally in zip(USERS, station.run(PERIOD_SECONDS))})
        errors.append(worst_error(tasks))
    return errors


def main() -> None:
    options = option_parser(__doc__, cells=8).parse_args()
    print(f"{'devices':<9}{'policy':<8}{'of own':>8}{'at most':>9}{'of promise':>12}{'at most':>9}")
    failures = []
    for scene in SCENES:
        ratios: dict[str, list[tuple[float, float]]] = {policy: [] for policy in POLICIES}
        for seed in range(options.seed, options.seed + options.cells):
            with start_cell(scene, seed) as station:
                own = unaided(station)[-1]
            for policy in POLICIES:
                with start_cell(scene, seed) as station:
                    errors, promised = steer(options.url, policy, station)
                ratios[policy].append((errors[-1] / own, errors[-1] / promised))
        for policy, cells in ratios.items():
            of_own, of_promise = zip(*cells)
            print(f"{scene:<9}{policy:<8}{statistics.mean(of_own):>8.2f}{max(of_own):>9.2f}"
                  f"{statistics.mean(of_promise):>12.3f}{max(of_promise):>9.3f}", flush=True)
            if policy == "band" and (statistics.mean(of_own) >= 1 or statistics.mean(of_promise) > KEPT_PROMISE):
                failures.append(f"{policy} on {scene} devices")
    if failures:
        sys.exit(f"These did not beat ns-3's own scheduler, or missed their promise: {', '.join(failures)}.")


if __name__ == "__main__":
    main()
