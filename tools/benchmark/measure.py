"""The time, instructions and peak memory of whole processes."""
import ctypes
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PR_SET_THP_DISABLE = 41


class Failed(Exception):
    """A command did not succeed."""


def seconds(command: list[str], folder: Path, limit: float, clock: str = "wall", output: str = os.devnull) -> float:
    """Runs a command once. It is spawned directly, as subprocess's own work would show in a run of 2 ms."""
    late = []

    def stop(*_: object) -> None:
        late.append(True)
        os.kill(pid, signal.SIGKILL)

    os.chdir(folder)
    environment = dict(os.environb)
    with open(os.devnull, "rb") as null, open(output, "wb") as out, tempfile.TemporaryFile() as errors:
        streams = [(os.POSIX_SPAWN_DUP2, file.fileno(), n) for n, file in enumerate([null, out, errors])]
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


def use_small_pages() -> None:
    """Linux alone may round memory up to huge pages. The setting passes to every descendant."""
    if sys.platform == "linux" and ctypes.CDLL(None).prctl(PR_SET_THP_DISABLE, *map(ctypes.c_ulong, [1, 0, 0, 0])) != 0:
        raise OSError("huge pages cannot be turned off")


def megabytes(meter: str, command: list[str], folder: Path) -> float:
    """The peak resident size of one run, in small pages.

    A process inherits the peak of the one that started it, so Python's own size would be the least
    figure that it could see. GNU time, which is smaller than any tool, stands between.
    """
    with tempfile.NamedTemporaryFile("r") as report:
        run = subprocess.run([meter, "-f", "%M", "-o", report.name, *command], cwd=folder, preexec_fn=use_small_pages,
                             stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        if run.returncode != 0:
            raise Failed(f"status {run.returncode} while memory was measured")
        return int(report.read()) / 1024


def millions(valgrind: str, command: list[str], folder: Path) -> float:
    """The instructions of one run, in millions."""
    run = subprocess.run([valgrind, "--tool=callgrind", f"--callgrind-out-file={os.devnull}", *command], cwd=folder,
                         stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    count = re.search(rb"Collected : (\d+)", run.stderr)
    if run.returncode != 0 or not count:
        raise Failed(f"status {run.returncode} while instructions were counted")
    return int(count[1]) / 1e6


def empty_program(folder: Path) -> str | None:
    """Compiles a program that does nothing, statically where that works, as the tools are."""
    source, program = folder / "empty.c", folder / "empty"
    source.write_text("int main(void) { return 0; }\n")
    for flags in [["-static"], []] if shutil.which("cc") else []:
        if subprocess.run(["cc", "-O2", *flags, source, "-o", program], capture_output=True).returncode == 0:
            return str(program)
    return None
