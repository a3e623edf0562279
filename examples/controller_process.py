"""Runs target/lcpa-controller.jar for an example, in a folder of its own."""

import json
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.request import urlopen

JAR = Path(__file__).resolve().parents[1] / "target" / "lcpa-controller.jar"
START_SECONDS = 60

Json = dict[str, Any]


def status_of(url: str) -> Any:
    with urlopen(f"{url}/status", timeout=10) as reply:
        return json.load(reply)


@contextmanager
def controller(settings: Json, quiet: bool = False) -> Iterator[str]:
    """Yields its address on a free port of loopback, once it answers there."""
    if not JAR.exists():
        sys.exit("Build the controller first, with ./mvnw -Dquick -DskipTests package")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "settings.json").write_text(json.dumps({**settings, "port": port}))
        command = ["env", "-u", "LCPA_API_KEYS", "java", "-jar", str(JAR), "settings.json"]
        output = subprocess.DEVNULL if quiet else None
        with subprocess.Popen(command, cwd=folder, stdout=output, stderr=output) as process:
            try:
                yield wait_for(f"http://127.0.0.1:{port}", process)
            finally:
                process.terminate()


def wait_for(url: str, process: "subprocess.Popen[bytes]") -> str:
    deadline = time.monotonic() + START_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        try:
            status_of(url)
            return url
        except OSError:
            time.sleep(0.05)
    sys.exit("The controller did not start. It needs Java 17 or later.")
