"""Workloads for lwrun and lwtest, which are judged by what they print. They have no scale.

Each gives its files, as in workloads.py, and a pattern for all of its standard output.
"""
from collections.abc import Callable
from pathlib import Path

HERE = Path(__file__).resolve().parent
Simulation = tuple[dict[str, list[str] | bytes], str]


def passes(cases: int, cycles: str) -> str:
    return rf"ok +all \({cases} cases, {cycles} cycles\)\n1 passed, 0 failed\n"


def run(brief: bool) -> Simulation:
    """99 million instructions. Other simulators agree on the checksum; a brief run has no known one."""
    source = (HERE / "simulator.asm").read_bytes()
    files = {"main.asm": source.replace(b"ROUNDS  equ     200", b"ROUNDS  equ     2") if brief else source,
             "commands": ["lwasm --6809 --format=srec -o main.srec main.asm", "lwrun main.srec"]}
    return files, r"[0-9A-F]{8}\n" if brief else r"5342CD49\n"


def test_multiply(brief: bool) -> Simulation:
    """65,536 cases of a 16-bit multiply."""
    test = [' test "all"', " each m,0,$FFFF", " given x=m, d=m^$A55A", " jsr mul16",
            " expect x*$10000 + d == m*(m^$A55A)", " keeps y,u,dp", " endtest"]
    files = {"multiply.asm": (HERE / "../../examples/library/multiply.asm").read_bytes(), "main.test": test,
             "commands": ["lwtest --obj multiply.asm main.test"]}
    return files, passes(1 << 16, r"\d+ to \d+")


def test_cases(brief: bool) -> Simulation:
    """2^24 cases of four instructions, whose cycles are 6 + 6 + 3 + 5; a brief run has 2^16."""
    last = 0 if brief else 255
    test = [' test "all"', " each m,0,255", " each n,0,255", f" each k,0,{last}", " given a=m, b=n, x=k", " jsr sum",
            " expect a == (m+n)&255 && x == k+n", " keeps y,u,dp", " endtest"]
    files = {"main.asm": [" org $1000", "sum pshs b", " adda ,s+", " abx", " rts"], "main.test": test,
             "commands": ["lwtest main.asm main.test"]}
    return files, passes((last + 1) << 16, "20")


SIMULATIONS: list[Callable[[bool], Simulation]] = [run, test_multiply, test_cases]
