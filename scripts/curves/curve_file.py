"""Reads a file of learning curves, and fits curves through a running service."""

import csv
import json
import os
import sys
import urllib.error
import urllib.request
from http import HTTPStatus
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

FORMAT = """The file is CSV with one curve a row. It has the columns dataset, learner, sizes and val_errors. The last
two are lists with spaces between the numbers. val_errors are means over many runs, and an optional column run_errors
holds a single run."""


class Curve(NamedTuple):
    labels: dict[str, str]
    sizes: NDArray[np.float64]
    truth: NDArray[np.float64]
    measured: NDArray[np.float64]


def read(path: Path) -> list[Curve]:
    with path.open(newline="", encoding="utf-8-sig") as file:
        rows = csv.DictReader(file)
        if missing := {"dataset", "learner", "sizes", "val_errors"} - set(rows.fieldnames or []):
            raise SystemExit(f"{path} lacks the columns {', '.join(sorted(missing))}.\n{FORMAT}")
        return [Curve(row, numbers(row["sizes"]), numbers(row["val_errors"]),
                      numbers(row.get("run_errors") or row["val_errors"])) for row in rows]


def numbers(text: str) -> NDArray[np.float64]:
    return np.array(text.split(), float)


def fit(sizes: NDArray[np.float64], errors: NDArray[np.float64], **options: Any) -> Any:
    """Posts to the service at LCPA_URL, which scripts/with-service sets. None if it refuses these points."""
    points = [{"samples": size, "error": error} for size, error in zip(sizes.tolist(), errors.tolist())]
    url = os.environ.get("LCPA_URL", "http://127.0.0.1:8080") + "/api/v1/fits"
    body = json.dumps({"points": points, **options}).encode()
    try:
        with urllib.request.urlopen(urllib.request.Request(url, body, {"Content-Type": "application/json"})) as answer:
            return json.load(answer)
    except urllib.error.HTTPError as refusal:
        if refusal.code != HTTPStatus.BAD_REQUEST:
            raise SystemExit(f"The service answered {refusal.code}: {refusal.read().decode()}") from None
        print(f"A curve is left out. {json.load(refusal)['detail']}", file=sys.stderr)
        return None
    except OSError as failure:
        raise SystemExit(f"No service answers at {url} ({failure}). Run this through scripts/with-service.") from None


def errors_at(answer: Any, sizes: NDArray[np.float64]) -> NDArray[np.float64]:
    curve = answer["curve"]
    errors: NDArray[np.float64] = curve["c"] + curve["a"] * sizes ** -curve["b"]
    return errors
