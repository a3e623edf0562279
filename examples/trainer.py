"""All that a trainer needs to take part in the controller's loop. Copy it."""

import json
import time
from collections.abc import Callable
from urllib.request import Request, urlopen


def train(url: str, task: str, held: Callable[[], int], error_at: Callable[[int], float]) -> None:
    """`held` counts the samples so far. `error_at` trains on that many, and returns the validation error."""
    errors: dict[int, float] = {}
    state = "uploading"
    while state == "uploading":
        if (size := held()) >= 20 and size not in errors:
            errors[size] = error_at(size)
        points = [{"samples": samples, "error": error} for samples, error in errors.items()]
        body = json.dumps({"samples": held(), "curve": {"points": points}}).encode()
        with urlopen(Request(f"{url}/tasks/{task}", body, {"Content-Type": "application/json"}, method="PUT")) as reply:
            state = json.load(reply)["state"]
        time.sleep(0.1)
