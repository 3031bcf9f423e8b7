"""The time and peak memory of whole processes."""
import os
import shutil
import signal
import subprocess
import tempfile
import time
from pathlib import Path


class Failed(Exception):
    """A command did not succeed."""


def seconds(command: list[str], folder: Path, limit: float, clock: str = "wall") -> float:
    """Runs a command once. It is spawned directly, as subprocess's own work would show in a run of 2 ms."""
    late = []

    def stop(*_: object) -> None:
        late.append(True)
        os.kill(pid, signal.SIGKILL)

    os.chdir(folder)
    environment = dict(os.environb)
    with open(os.devnull, "r+b") as null, tempfile.TemporaryFile() as errors:
        streams = [(os.POSIX_SPAWN_DUP2, file.fileno(), n) for n, file in enumerate([null, null, errors])]
        signal.signal(signal.SIGALRM, stop)
        start = time.perf_counter()
        try:
            pid = os.posix_spawn(command[0], command, environment, file_actions=streams)
        except OSError as error:
            raise Failed(f"cannot run {command[0]}: {error.strerror}") from None
        signal.setitimer(signal.ITIMER_REAL, limit)
        _, status, usage = os.wait4(pid, 0)
        wall = time.perf_counter() - start
        signal.setitimer(signal.ITIMER_REAL, 0)
        if late:
            raise Failed(f"stopped after {limit:g} s")
        if status != 0:
            errors.seek(0)
            message = errors.readline(200).decode(errors="replace").strip()
            raise Failed(f"status {os.waitstatus_to_exitcode(status)}: {message}")
    return wall if clock == "wall" else usage.ru_utime + usage.ru_stime


def gnu_time() -> str | None:
    for path in filter(None, map(shutil.which, ["gtime", "time"])):
        if "GNU" in subprocess.run([path, "--version"], capture_output=True, text=True).stdout:
            return path
    return None


def megabytes(meter: str, command: list[str], folder: Path) -> float:
    """The peak resident size of one run.

    A process inherits the peak of the one that started it, so Python's own size would be the least
    figure that it could see. GNU time, which is smaller than any tool, stands between.
    """
    with tempfile.NamedTemporaryFile("r") as report:
        run = subprocess.run([meter, "-f", "%M", "-o", report.name, *command], cwd=folder,
                             stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        if run.returncode != 0:
            raise Failed(f"status {run.returncode} while memory was measured")
        return int(report.read()) / 1024
