"""Times the tools on the workloads, and checks what they write. See tools/benchmark/README.md."""
import argparse
import shutil
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import catalogue
import measure
from catalogue import GROWTH, GROWTH_ALLOWANCE, PROGRAMS, TARGETS, Workload

ROOT = Path(__file__).resolve().parents[2]
DIST = ROOT / "toolchain/target/dist"
SLOW_SECONDS = 3  # A command that takes longer is timed only once.
ROW = "{:<15} {:>5} {:<7} {:>9} {:>6} {:>8} {:>7}  {:<32} {}"


@dataclass
class Result:
    """What one build did with one workload."""
    times: list[float] = field(default_factory=list)
    megabytes: float | None = None
    outputs: dict[str, str] = field(default_factory=dict)
    failure: str = ""


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number above 0")
    return int(text)


def read_options() -> argparse.Namespace:
    groups = {"programs": list(PROGRAMS), "shapes": list(GROWTH), "all": [*PROGRAMS, *GROWTH]}
    parser = argparse.ArgumentParser(
        prog="tools/bench", description=__doc__,
        epilog=f"programs: {' '.join(PROGRAMS)}. shapes: {' '.join(GROWTH)}.")
    add = parser.add_argument
    add("names", nargs="*", metavar="WORKLOAD", help="a workload, or programs (the default), shapes or all")
    add("--scale", type=lambda text: sorted({positive(n) for n in text.split(",")}), default=[1], metavar="N[,N...]",
        help="multiply the size of the input; with several, show the growth from the smallest")
    add("--only", choices=["native", "jar"], help="leave the other build out")
    add("--against", type=Path, metavar="DIR", help="also run the lwasm, lwlink and lwar in DIR")
    add("--bin", type=Path, metavar="DIR", help="take the native tools from DIR")
    add("--runs", type=positive, default=9, metavar="N", help="take the median of N runs (9)")
    add("--clock", choices=["wall", "cpu"], default="wall", help="cpu is steadier on a busy machine")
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
        self.gzip = [shutil.which("gzip"), "-6", "-c", str(catalogue.write("game", 1, folder).folder / "main.asm")]
        self.smallest: dict[tuple[str, str], Result] = {}
        self.all_right = True

    def time(self, command: list[str], work: Workload) -> float:
        return measure.seconds(command, work.folder, self.options.timeout, self.options.clock)

    def step(self, build: str, work: Workload, result: Result, first: bool) -> None:
        """Runs a build once. The first run is checked and warms the caches; it counts only if it is slow."""
        command = [str(self.builds[build] / work.command[0]), *work.command[1:]]
        try:
            if first:
                work.reset()
            elapsed = self.time(command, work)
            if first:
                result.outputs = work.outputs()
                result.megabytes = self.meter and measure.megabytes(self.meter, command, work.folder)
            if not first or elapsed > SLOW_SECONDS:
                result.times.append(elapsed)
        except measure.Failed as failure:
            result.failure = str(failure)

    def run(self, name: str, scale: int) -> None:
        work = catalogue.write(name, scale, self.folder)
        try:
            for tool, *arguments in work.setup:
                self.time([str(self.native / tool), *arguments], work)
        except measure.Failed as failure:
            print(f"{name:<15} {scale:>5} FAILED to make its inputs, {failure}", flush=True)
            self.all_right = False
            return
        results = {build: Result() for build in self.builds}
        baseline = []
        # The commands take turns, so that a change in the machine's load touches all alike.
        for turn in range(self.options.runs + 1):
            baseline.append(self.time(self.gzip, work))
            for build, result in results.items():
                if not result.failure and max(result.times, default=0) <= SLOW_SECONDS:
                    self.step(build, work, result, turn == 0)
        g = statistics.median(baseline[1:])
        for build, result in results.items():
            right, verdict = check(work, build, results)
            self.all_right &= right or build == "against"
            if result.failure:
                print(f"{name:<15} {scale:>5} {build:<7} {verdict}", flush=True)
                continue
            time = statistics.median(result.times)
            memory = f"{result.megabytes:.1f}" if result.megabytes else "-"
            print(ROW.format(name, scale, build, f"{time * 1000:.1f}", f"{g * 1000:.1f}", f"{time / g:.2f}", memory,
                             self.against_target(name, scale, build, result, g), verdict), flush=True)

    def against_target(self, name: str, scale: int, build: str, result: Result, g: float) -> str:
        """Each target, followed by `!` if it is missed. Only the native executable has targets."""
        def mark(value: float, limit: float) -> str:
            return "!" if build == "native" and value > limit else ""

        time, memory = statistics.median(result.times), result.megabytes or 0
        if scale == self.options.scale[0]:
            self.smallest[name, build] = result
            if scale != 1 or build != "native" or name not in TARGETS:
                return ""
            in_g, in_mb = TARGETS[name]
            return f"{in_g} G{mark(time / g, in_g)}, {in_mb} MB{mark(memory, in_mb)}"
        base = self.smallest.get((name, build))
        if base is None:
            return ""
        limit = GROWTH_ALLOWANCE * scale / self.options.scale[0]
        growth = {"time": time / statistics.median(base.times)}
        if base.megabytes:
            growth["memory"] = memory / base.megabytes
        return ", ".join(f"{what} x{factor:.1f}{mark(factor, limit)}" for what, factor in growth.items())


def check(work: Workload, build: str, results: dict[str, Result]) -> tuple[bool, str]:
    """Whether a build's output is right as far as can be told, and the words that say so."""
    result = results[build]
    if result.failure:
        return False, "FAILED, " + result.failure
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
        if "native" in bench.builds and (bench.native / "lwasm").read_bytes().startswith(b"#!"):
            print("The `native` rows time a script, not a native executable.")
        print(ROW.format("workload", "scale", "build", "ms", "G ms", "in G", "peak MB", "target or growth", "output"))
        for name in options.names:
            for scale in options.scale:
                bench.run(name, scale)
    return 0 if bench.all_right else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (OSError, measure.Failed) as error:
        sys.exit(f"tools/bench: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
