"""Measures the tools on the workloads, and checks what they write. See tools/benchmark/README.md."""
import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import catalogue
import measure
from catalogue import GROWTH, GROWTH_ALLOWANCE, PROGRAMS, SIMULATED, TARGETS, Target, Workload

ROOT = Path(__file__).resolve().parents[2]
DIST = ROOT / "toolchain/target/dist"
SLOW_SECONDS = 3  # A command that takes longer is timed only once.
ROW = "{:<15} {:>5} {:<7} {:>9} {:>6} {:>8} {:>7} {:>8}  {:<32} {}"
FLOOR = "empty"


@dataclass
class Result:
    """What one build did with one workload."""
    times: list[float] = field(default_factory=list)
    megabytes: float | None = None
    added_megabytes: float | None = None
    millions: float | None = None
    outputs: dict[str, str] = field(default_factory=dict)
    printed: str = ""
    failure: str = ""


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above 0")
    return int(text)


def read_options() -> argparse.Namespace:
    groups = {"programs": [FLOOR, *PROGRAMS], "simulations": list(SIMULATED), "shapes": list(GROWTH)}
    listed = " ".join(f"{group}: {' '.join(names)}." for group, names in groups.items())
    groups["all"] = [name for names in groups.values() for name in names]
    parser = argparse.ArgumentParser(prog="tools/bench", description=__doc__, epilog=listed)
    add = parser.add_argument
    add("names", nargs="*", metavar="WORKLOAD", help="a workload, or programs (the default), simulations, shapes or all")
    add("--scale", type=lambda text: sorted({positive(n) for n in text.split(",")}), default=[1], metavar="N[,N...]",
        help="multiply the size of the input; with several, show the growth from the smallest")
    add("--only", choices=["native", "jar"], help="leave the other build out")
    add("--against", type=Path, metavar="DIR", help="also run the lwasm, lwlink and lwar in DIR")
    add("--bin", type=Path, metavar="DIR", help="take the native tools from DIR")
    add("--runs", type=positive, default=9, metavar="N", help="take the median of N runs (9)")
    add("--clock", choices=["wall", "cpu"], default="wall", help="cpu is steadier on a busy machine")
    add("--no-count", action="store_true", help="do not count instructions, which is slow")
    add("--brief", action="store_true", help="cut the long simulations short, to see only that they work")
    add("--timeout", type=positive, default=120, metavar="SECONDS", help="give up on a command (120)")
    add("--keep", type=Path, metavar="DIR", help="write the workloads to DIR and leave them there")
    options = parser.parse_intermixed_args()
    for name in options.names:
        if name not in groups and name not in groups["all"]:
            parser.error(f"there is no workload {name}; --help lists them")
    for folder in filter(None, [options.against, options.bin]):
        if not (folder / "lwasm").is_file():
            parser.error(f"there is no lwasm in {folder}")
    if not shutil.which("gzip"):
        parser.error("gzip is needed as the baseline")
    options.names = list(dict.fromkeys(n for name in options.names or ["programs"] for n in groups.get(name, [name])))
    return options


class Bench:
    def __init__(self, options: argparse.Namespace, folder: Path):
        self.options = options
        self.folder = folder
        self.native = (options.bin or DIST / "bin").resolve()
        ours = {"native": self.native, "jar": DIST / "share/lightwork"}
        self.builds = {name: path for name, path in ours.items() if options.only in (None, name)}
        if options.against:
            self.builds["against"] = options.against.resolve()
        self.meter = measure.gnu_time()
        self.valgrind = None if options.no_count else shutil.which("valgrind")
        self.gzip = [shutil.which("gzip"), "-6", "-c", str(catalogue.write("game", 1, folder).folder / "main.asm")]
        self.smallest: dict[tuple[str, str], Result] = {}
        self.all_right = True

    def time(self, command: list[str], work: Workload, target: Target = Target(), output: str = os.devnull) -> float:
        clock = "cpu" if target.cpu_in_g else self.options.clock
        return measure.seconds(command, work.folder, self.options.timeout, clock, output)

    def step(self, name: str, build: str, work: Workload, target: Target, result: Result, first: bool) -> None:
        """Runs a build once. The first run is checked and warms the caches; it counts only if it is slow."""
        command = [str(self.builds[build] / work.command[0]), *work.command[1:]]
        try:
            if not first:
                result.times.append(self.time(command, work, target))
                return
            work.reset()
            elapsed = self.time(command, work, target, "printed.txt")
            result.times += [elapsed] if elapsed > SLOW_SECONDS else []
            result.outputs = work.outputs()
            result.printed = (work.folder / "printed.txt").read_text(errors="replace")
            result.megabytes = self.meter and measure.megabytes(self.meter, command, work.folder)
            if self.meter and target.added_megabytes:
                brief = catalogue.write(name, 1, self.folder, brief=True)
                result.added_megabytes = result.megabytes - measure.megabytes(self.meter, command, brief.folder)
            if self.valgrind and build == "native" and (target.millions or name == FLOOR):
                result.millions = measure.millions(self.valgrind, command, work.folder)
        except measure.Failed as failure:
            result.failure = str(failure)

    def prepare(self, name: str, scale: int) -> Workload | None:
        """Writes a workload and makes its inputs, or says why it cannot."""
        if name == FLOOR:
            program = measure.empty_program(self.folder)
            if not program:
                print(f"{name:<15} {scale:>5} left out, as cc cannot compile it", flush=True)
            return program and Workload(self.folder, [], [program], None, {}, "nothing", "")
        work = catalogue.write(name, scale, self.folder, self.options.brief)
        try:
            for tool, *arguments in work.setup:
                self.time([str(self.native / tool), *arguments], work)
        except measure.Failed as failure:
            print(f"{name:<15} {scale:>5} FAILED to make its inputs, {failure}", flush=True)
            self.all_right = False
            return None
        return work

    def run(self, name: str, scale: int) -> None:
        work = self.prepare(name, scale)
        if not work:
            return
        target = TARGETS.get(name, Target()) if scale == 1 and work.authority != "brief" else Target()
        results = {build: Result() for build in self.builds if name != FLOOR or build == "native"}
        baseline = []
        # The commands take turns, so that a change in the machine's load touches all alike.
        for turn in range(self.options.runs + 1):
            baseline.append(self.time(self.gzip, work, target))
            for build, result in results.items():
                if not result.failure and max(result.times, default=0) <= SLOW_SECONDS:
                    self.step(name, build, work, target, result, turn == 0)
        g = statistics.median(baseline[1:])
        for build, result in results.items():
            right, verdict = check(work, build, results)
            self.all_right &= right or build == "against"
            if result.failure:
                print(f"{name:<15} {scale:>5} {build:<7} {verdict}", flush=True)
                continue
            time = statistics.median(result.times)
            memory = f"{result.megabytes:.1f}" if result.megabytes else "-"
            count = f"{result.millions:.2f}" if result.millions else "-"
            if scale <= self.options.scale[0]:
                self.smallest[name, build] = result
                judged = against_target(target, result, g) if build == "native" else ""
            else:
                judged = self.growth(name, scale, build, result)
            print(ROW.format(name, scale, build, f"{time * 1000:.1f}", f"{g * 1000:.1f}", f"{time / g:.2f}", memory,
                             count, judged, verdict), flush=True)

    def growth(self, name: str, scale: int, build: str, result: Result) -> str:
        """The factors from the smallest scale. Only the native executable has a limit, which `!` says it passed."""
        base = self.smallest.get((name, build))
        if base is None:
            return ""
        limit = GROWTH_ALLOWANCE * scale / self.options.scale[0]
        growth = {"time": statistics.median(result.times) / statistics.median(base.times)}
        if base.megabytes:
            growth["memory"] = result.megabytes / base.megabytes
        return ", ".join(f"{what} x{factor:.1f}{'!' if build == 'native' and factor > limit else ''}"
                         for what, factor in growth.items())


def against_target(target: Target, result: Result, g: float) -> str:
    """Each target that was measured, followed by `!` if it is missed."""
    time = statistics.median(result.times)
    rows = [(target.millions, result.millions, "M"), (target.cpu_in_g, time / g, "G"), (target.seconds, time, "s"),
            (target.megabytes, result.megabytes, "MB"), (target.added_megabytes, result.added_megabytes, "MB over brief")]
    return ", ".join(f"{limit} {unit}{'!' if value > limit else ''}"
                     for limit, value, unit in rows if limit and value is not None)


def check(work: Workload, build: str, results: dict[str, Result]) -> tuple[bool, str]:
    """Whether a build's output is right as far as can be told, and the words that say so."""
    result = results[build]
    if result.failure:
        return False, "FAILED, " + result.failure
    if work.printed is not None:
        right = re.fullmatch(work.printed, result.printed) is not None
        return right, f"ok ({work.authority})" if right else f"WRONG: it printed {result.printed[:60]!r}"
    if work.expected:
        wrong = [file for file, digest in work.expected.items() if result.outputs.get(file) != digest]
        return not wrong, f"WRONG {' '.join(wrong)} ({work.authority})" if wrong else f"ok ({work.authority})"
    if "out.bin" not in result.outputs:
        return False, "WRONG: no out.bin"
    peers = [b for b, r in results.items() if b not in (build, "against") and not r.failure]
    if not peers:
        return True, "not checked (no hash)"
    same = results[peers[0]].outputs == result.outputs
    return same, f"{'same as' if same else 'DIFFERS from'} {peers[0]} (no hash)"


def main() -> int:
    options = read_options()
    if not (options.bin and options.only == "native"):
        if subprocess.run(["sh", ROOT / "toolchain/src/main/dist/build-if-stale.sh"]).returncode != 0:
            return 1
    with tempfile.TemporaryDirectory(prefix="lightwork-bench-") as scratch:
        bench = Bench(options, (options.keep or Path(scratch)).resolve())
        print(f"Median {options.clock} time of {options.runs} runs. G is the time of gzip -6 on the source of `game`."
              " A ! marks a missed target.")
        if not bench.meter:
            print("Peak memory is not shown, as GNU time is not installed.")
        if not bench.valgrind and not options.no_count:
            print("Instructions are not counted, as valgrind is not installed.")
        if "native" in bench.builds and (bench.native / "lwasm").read_bytes().startswith(b"#!"):
            print("The `native` rows time a script, not a native executable.")
        print(ROW.format("workload", "scale", "build", "ms", "G ms", "in G", "peak MB", "M instr", "target or growth",
                         "output"))
        for name in options.names:
            for scale in options.scale if name in PROGRAMS or name in GROWTH else [1]:
                bench.run(name, scale)
    return 0 if bench.all_right else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (OSError, measure.Failed) as error:
        sys.exit(f"tools/bench: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
