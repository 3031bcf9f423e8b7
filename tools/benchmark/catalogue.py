"""Every workload by name: its targets, its files, and what its output must be."""
import hashlib
import random
import shlex
from dataclasses import dataclass
from pathlib import Path

from shapes import SHAPES
from workloads import WORKLOADS

PROGRAMS = {make.__name__: make for make in WORKLOADS}
GROWTH = {make.__name__.replace("_", "-"): make for make in SHAPES}

# At scale 1: the time in G, and the peak memory in MB (the larger of 8 and that of lwtools 4.25).
TARGETS = {"tiny": (0.2, 8), "module": (0.35, 8), "game": (1.3, 16), "listing": (2.5, 17),
           "relaxed": (0.5, 94), "macros": (1.5, 20), "data": (1.5, 50), "link": (0.3, 8)}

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
    authority: str  # where `expected` comes from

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


def write(name: str, scale: int, parent: Path) -> Workload:
    if name in PROGRAMS:
        files, expected, authority = PROGRAMS[name](random.Random(1), scale), recorded(name, scale), "lwtools"
    else:
        files, output = GROWTH[name](random.Random(1), scale)
        expected, authority = {"out.bin": sha256(output)}, "computed"
    folder = parent / f"{name}-{scale}"
    folder.mkdir(parents=True, exist_ok=True)
    for file, content in files.items():
        (folder / file).write_bytes(content if isinstance(content, bytes) else ("\n".join(content) + "\n").encode())
    *setup, command = map(shlex.split, files["commands"])
    return Workload(folder, setup, command, files.get("out.bin"), expected, authority)
