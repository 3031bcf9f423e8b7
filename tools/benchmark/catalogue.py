"""Every workload by name: its targets, its files, and what its output must be."""
import hashlib
import random
import shlex
from dataclasses import dataclass
from pathlib import Path

from shapes import SHAPES
from simulations import SIMULATIONS
from workloads import WORKLOADS

PROGRAMS = {make.__name__: make for make in WORKLOADS}
GROWTH = {make.__name__.replace("_", "-"): make for make in SHAPES}
SIMULATED = {make.__name__.replace("_", "-"): make for make in SIMULATIONS}


@dataclass(frozen=True)
class Target:
    """The most that the native executable should take at scale 1."""
    millions: float | None = None  # of instructions
    megabytes: float | None = None
    cpu_in_g: float | None = None
    seconds: float | None = None
    added_megabytes: float | None = None  # beyond the peak of a brief run


TARGETS = {"tiny": Target(0.15), "module": Target(5, 2.5), "game": Target(39, 6), "listing": Target(70, 9),
           "relaxed": Target(9), "macros": Target(45, 6), "data": Target(60, 7), "link": Target(3),
           "run": Target(cpu_in_g=25, megabytes=8), "test-multiply": Target(seconds=0.1),
           "test-cases": Target(seconds=3, added_megabytes=0.5)}

# Ten times the input may take twelve times the time and memory.
GROWTH_ALLOWANCE = 1.2


@dataclass(frozen=True)
class Workload:
    """A workload that has been written to a folder."""
    folder: Path
    setup: list[list[str]]
    command: list[str]
    old_output: bytes | None  # what out.bin holds before the command, if it exists
    expected: dict[str, str]  # file name to SHA-256; empty if no result is known
    authority: str  # where `expected` or `printed` comes from
    printed: str | None = None  # a pattern for the standard output, where that is what counts

    def reset(self) -> None:
        """Undoes an earlier run, so that its output cannot pass for that of the next."""
        for output in self.folder.glob("out.*"):
            output.unlink()
        if self.old_output is not None:
            (self.folder / "out.bin").write_bytes(self.old_output)

    def outputs(self) -> dict[str, str]:
        return {path.name: sha256(path.read_bytes()) for path in self.folder.glob("out.*")}


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def recorded(name: str, scale: int) -> dict[str, str]:
    """The hashes of what lwtools 4.25 wrote."""
    path = Path(__file__).with_name(f"scale-{1 if name == 'tiny' else scale}.sha256")
    rows = [line.split() for line in path.read_text().splitlines()] if path.exists() else []
    return {Path(file).name: digest for digest, file in rows if Path(file).parent.name == name}


def write(name: str, scale: int, parent: Path, brief: bool = False) -> Workload:
    expected, printed = {}, None
    if name in PROGRAMS:
        files, expected, authority = PROGRAMS[name](random.Random(1), scale), recorded(name, scale), "lwtools"
    elif name in SIMULATED:
        files, printed = SIMULATED[name](brief)
        authority = "brief" if brief else "printed"
    else:
        files, output = GROWTH[name](random.Random(1), scale)
        expected, authority = {"out.bin": sha256(output)}, "computed"
    folder = parent / f"{name}-{'brief' if authority == 'brief' else scale}"
    folder.mkdir(parents=True, exist_ok=True)
    for file, content in files.items():
        (folder / file).write_bytes(content if isinstance(content, bytes) else ("\n".join(content) + "\n").encode())
    *setup, command = map(shlex.split, files["commands"])
    return Workload(folder, setup, command, files.get("out.bin"), expected, authority, printed)
