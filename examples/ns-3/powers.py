"""Asks the service for powers, plays them in ns-3's LTE uplink, and prints the promised beside the delivered error."""

import random
import statistics
import sys

from station import BLOCK_HZ, Json, Station, noise_dbm, option_parser, post, with_delivered, worst_error

# Each device has blocks of its own, so they do not interfere.
BLOCKS = 25
WIDTH = 6
SECONDS = 20
SILENT_DBM = -200
USERS = ["ue-1", "ue-2", "ue-3", "ue-4"]
TASKS: list[Json] = [
    {"id": "cnn", "users": USERS[:1], "curve": {"a": 7.3, "b": 0.69}, "sampleBits": 6276, "historicalSamples": 300},
    {"id": "svm", "users": USERS[1:], "curve": {"a": 5.2, "b": 0.72}, "sampleBits": 324, "historicalSamples": 200,
     "safetyFactor": 1.2},
]
# Each row's label, its solver, and whether it is told ns-3's rates.
ROWS = [("auto", "auto", True), ("auto, with no table", "auto", False), ("sum-rate", "sum-rate", True),
        ("max-min-fair", "max-min-fair", True), ("equal", "equal", True)]
KEPT_PROMISE = 1.02


def play(url: str, losses_db: list[float], solver: str, with_table: bool) -> tuple[float, float]:
    """Returns the promised and the delivered worst error."""
    link: Json = {"bandwidthHz": WIDTH * BLOCK_HZ, "durationSeconds": SECONDS, "noisePowerDbm": noise_dbm(WIDTH),
                  "totalPowerDbm": 13}
    with Station(BLOCKS, losses_db) as station:
        if with_table:
            # A simulator sends exactly the powers that it is told, on exactly known gains.
            link["mcs"] = {"entries": station.mcs_entries(WIDTH), "marginDb": 0}
        answer = post(url, "allocations", {
            "link": link, "users": [{"id": user} for user in USERS], "tasks": TASKS, "solver": {"name": solver},
            "channel": {"directGainsDb": [-loss for loss in losses_db]}})
        station.set_powers([user.get("powerDbm", SILENT_DBM) for user in answer["users"]])
        station.run(0.1, [WIDTH] * len(USERS))
        one_second = station.run(1, [WIDTH] * len(USERS))
    bits = {user: float(SECONDS * tally.bits) for user, tally in zip(USERS, one_second)}
    return answer["worstError"], worst_error(with_delivered(TASKS, bits))


def main() -> None:
    options = option_parser(__doc__, cells=10).parse_args()
    # With a quarter of the budget, each device is heard 5 to 20 dB above the noise.
    draws = random.Random(options.seed)
    cells = [[7 - noise_dbm(WIDTH) - draws.uniform(5, 20) for _ in USERS] for _ in range(options.cells)]
    largest_ratios = {}
    print(f"{'mean worst error':<20}{'promised':>10}{'delivered':>11}{'largest ratio':>15}")
    for label, solver, with_table in ROWS:
        promised, delivered = zip(*(play(options.url, losses, solver, with_table) for losses in cells))
        largest_ratios[label] = max(got / expected for got, expected in zip(delivered, promised))
        print(f"{label:<20}{statistics.mean(promised):>10.4f}{statistics.mean(delivered):>11.4f}"
              f"{largest_ratios[label]:>15.3f}", flush=True)
    if largest_ratios["auto"] > KEPT_PROMISE:
        sys.exit("ns-3 did not deliver what auto promised on its own table.")


if __name__ == "__main__":
    main()
