"""Finds what an ordinary assembly runs and writes, and has the linker put that on as few pages as it can."""
import argparse
import bisect
import os
import random
import re
import subprocess
import tempfile
import textwrap
from pathlib import Path

import workloads

ROOT = Path(__file__).resolve().parents[2]
SOURCES = ROOT / "toolchain/src/main/c"
WORKLOADS = [workloads.tiny, workloads.module, workloads.listing, workloads.macros, workloads.data]
EXAMPLES = [("--decb", "lines/lines.asm"), ("--format=os9", "wc/wc.asm"), ("--obj", "primes/sieve.asm")]
SCRIPT = """\
/* Written by tools/order-code. It changes only where things lie, so a name that has gone does no harm. */
SECTIONS {{ .text.common : {{
{libc}
  *(
{functions}
  )
}} }} INSERT BEFORE .text;
SECTIONS {{ .data.written : {{
  *(
{classes}
  )
}} }} INSERT AFTER .data;
"""


def commands(work: Path):
    """Gives the arguments of each run, once its files are in the folder."""
    for workload in WORKLOADS:
        files = workload(random.Random(1), 1)
        for name, lines in files.items():
            (work / name).write_text("\n".join(lines) + "\n")
        yield files["commands"][-1].split()[1:]
    for option, source in EXAMPLES:
        yield [option, "-o", "out.bin", ROOT / "examples" / source]


def sections_run(generated: Path, work: Path) -> set[tuple[str, str]]:
    """Builds the executable, and gives the name and file of each section of code that the commands reach."""
    subprocess.run(["sh", SOURCES / "compile.sh", generated, work / "lwasm"], check=True,
                   env={**os.environ, "CFLAGS": f"-Wl,-Map={work}/map"})
    placed = (work / "map").read_text().split("Linker script and memory map")[1]
    sections = sorted((int(start, 16), name, file) for name, start, file
                      in re.findall(r"^ (\.text\S*)\s+0x(\w+)\s+0x[1-9a-f]\w* (\S+)", placed, re.M))
    starts = [section[0] for section in sections]
    reached = set()
    for arguments in commands(work):
        subprocess.run(["valgrind", "-q", "--tool=callgrind", "--dump-instr=yes", "--compress-pos=no",
                        "--callgrind-out-file=profile", "./lwasm", *arguments], cwd=work, check=True)
        reached |= {int(address, 16) for address in re.findall(r"^0x(\w+)", (work / "profile").read_text(), re.M)}
    return {sections[bisect.bisect(starts, address) - 1][1:] for address in reached if starts[0] <= address < starts[-1]}


def wrapped(words) -> str:
    return textwrap.fill(" ".join(sorted(set(words))), 140, initial_indent="    ", subsequent_indent="    ", break_on_hyphens=False)


def script(generated: Path, sections: set[tuple[str, str]]) -> str:
    members = [member for _, file in sections for member in re.findall(r"libc\.a\((.*)\)", file)]
    functions = [name for name, file in sections if name.startswith(".text.") and "libc.a" not in file]
    code = "".join(file.read_text(errors="replace") for file in (generated / "classes").rglob("*.c"))
    # A class is written to when it is initialised, and when its first array is made.
    classes = re.findall(r"void initclass_(\w+)", code) + re.findall(r"teavm_getArrayClass\(\(TeaVM_Class\*\) &(\w+)_Cls", code)
    return SCRIPT.format(
        # glibc picks among versions of a routine by the processor, and valgrind shows only one.
        libc=wrapped("*libc.a:" + re.sub(r"-(avx|sse|evex).*", "-[ae]*", member) + "(.text*)" for member in members),
        # Overloads are numbered, and the compiler adds suffixes, differently in each build.
        functions=wrapped(re.sub(r"(_\d+)?(\.(constprop|isra|part)\..*)?$", "", name) + "*" for name in functions),
        classes=wrapped(f".data.{name}_Cls" for name in classes))


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/order-code", description=__doc__ + " It needs Linux, gcc and valgrind.")
    parser.add_argument("generated", nargs="?", type=Path, default=ROOT / "toolchain/target/c", help="the C that mvn package left")
    generated = parser.parse_args().generated.resolve()
    if not (generated / "all.c").exists():
        parser.error(f"{generated} has no C; run mvn -DskipTests package first")
    with tempfile.TemporaryDirectory() as work:
        text = script(generated, sections_run(generated, Path(work)))
    (SOURCES / "order.ld").write_text(text)


if __name__ == "__main__":
    main()
