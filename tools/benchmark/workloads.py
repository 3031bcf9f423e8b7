"""Workloads that look like real programs. The .sha256 files hold what lwtools 4.25 made of them.

Each gives its files as lists of lines. The file `commands` has one command a line; the last is the
one to time, and it writes out.bin. The scale multiplies the size of all but `tiny`.
Any change to the text that they make, or to their use of random numbers, voids the hashes.
"""
import random
from collections.abc import Callable

Files = dict[str, list[str]]
OS9_PRAGMAS = "pcaspcr,nosymbolcase,condundefzero,undefextern,dollarnotlocal,noforwardrefmax"
REMARKS = ["get the next entry", "save for the caller", "anything left to do?", "point past the header", ""]


def routine(r: random.Random, n: int, peers: range, variables: list[str], address: str, branch: str = "b") -> list[str]:
    lines = ["", f"* Routine {n}: walks a table and leaves its result in D.", f"Sub{n:05d} pshs x,y,u"]
    for block in range(3):
        lines.append(f"L{n:05d}{block} {r.choice(['lda ,x+', 'ldd 2,s', 'clrb', 'leay -1,y'])}")
        for _ in range(4):
            variable = r.choice(variables)
            code = r.choice([f"ldd {variable}", f"stb {variable}+1", f"ldx #${r.randrange(65536):04X}", "tfr d,y",
                             f"cmpa #{r.randrange(256)}", f"sta {r.randrange(-40, 40)},u", "lsra", "addd ,s++",
                             address.format(f"Sub{r.choice(peers):05d}")])
            lines.append(f"         {code:<24} ;{r.choice(REMARKS)}")
        lines.append(f"         {branch}{r.choice(['ne', 'eq', 'cs'])} L{n:05d}{min(block + 1, 3) if block else 0}")
    return [*lines, f"         lbsr Sub{r.choice(peers):05d}", f"L{n:05d}3 puls x,y,u,pc"]


def banks(r: random.Random, count: int, per_bank: int, address: str, branch: str = "b") -> list[str]:
    variables = [f"Var{i}" for i in range(400)]
    lines = [f"{v} equ {i * 2}" for i, v in enumerate(variables)]
    for first in range(0, count * per_bank, per_bank):
        peers = range(first, first + per_bank)
        lines.append(" org $1000")
        for n in peers:
            lines += routine(r, n, peers, variables, address, branch)
    return lines


def tiny(r: random.Random, scale: int) -> Files:
    """Start-up alone."""
    return {"main.asm": [" org $3f00", "start ldx #$400", "loop inc ,x+", " cmpx #$600", " bne loop", " rts", " end start"],
            "commands": ["lwasm --decb -o out.bin main.asm"]}


def module(r: random.Random, scale: int) -> Files:
    """An operating-system module: a little code after a lot of definitions."""
    definitions, variables = [], []
    for group in range(100 * scale):
        definitions += ["", "*" * 40, f"* Record {group}", "*", " org 0"]
        for field in range(20):
            variables.append(f"R{group}$Field{field}")
            definitions.append(f"{variables[-1]:<20}rmb {r.choice([1, 1, 2, 8]):<10}{r.choice(REMARKS)}")
        definitions += [f"R{group}.Size equ .", " ifgt Level-1", f"R{group}.Max equ R{group}.Size*4", " endc"]
    peers = range(30 * scale)
    code = [line for n in peers for line in routine(r, n, peers, variables, "leax {},pcr")]
    return {"defs.d": definitions,
            "main.asm": [" use defs.d", " mod eom,name,$11,$81,Sub00000,256", "name fcs /Bench/", *code, " emod", "eom equ *"],
            "commands": [f"lwasm --format=os9 --pragma={OS9_PRAGMAS} -DLevel=2 -o out.bin main.asm"]}


def game(r: random.Random, scale: int) -> Files:
    """A program that fills memory (one bank per SCALE), with default pragmas, in syntax that other 6809 assemblers also read."""
    return {"main.asm": banks(r, scale, 1200, "jsr {}"), "commands": ["lwasm --decb -o out.bin main.asm"]}


def listing(r: random.Random, scale: int) -> Files:
    """The same with a listing, cycle counts and a symbol table."""
    return {**game(r, scale), "commands": ["lwasm --decb -p cd --list=out.lst --symbols -o out.bin main.asm"]}


def relaxed(r: random.Random, scale: int) -> Files:
    """Compiler output that leaves every size to the assembler."""
    return {"main.asm": banks(r, scale, 100, "leax {},pcr", "lb"),
            "commands": ["lwasm --decb -p autobranchlength,noforwardrefmax -o out.bin main.asm"]}


def macros(r: random.Random, scale: int) -> Files:
    """Nested macros with conditionals, local labels and a SET counter."""
    lines = ["count set 0", "plot macro", " ifne \\2", " lda #\\2", " else", " clra", " endc", " sta \\1,x",
             "count set count+1", " endm", "row macro", " ldb #4", "again@ plot \\1,\\2", " plot \\1+1,(count&15)",
             " decb", " bne again@", " endm"]
    for _ in range(scale):
        lines += [" org $1000", *(f" row {r.randrange(120)},{r.randrange(4)}" for _ in range(2000))]
    return {"main.asm": lines, "commands": ["lwasm --decb -o out.bin main.asm"]}


def data(r: random.Random, scale: int) -> Files:
    """Converted graphics: half a megabyte of FCB."""
    lines = []
    for _ in range(16 * scale):
        lines += [" org $4000", *(" fcb " + ",".join(f"${r.randrange(256):02X}" for _ in range(16)) for _ in range(2048))]
    return {"main.asm": lines, "commands": ["lwasm --decb -o out.bin main.asm"]}


def link(r: random.Random, scale: int) -> Files:
    """A program linked against a library of many small members."""
    count, files = 300 * scale, {}
    for n in range(count):
        calls = [f" jsr f{r.randrange(count)}_{r.randrange(3)}" for _ in range(2)]
        files[f"m{n}.asm"] = [" section code", *(f"f{n}_{k} nop" for k in range(3)), *calls, f" jmp f{(n + 1) % count}_0",
                              " endsection", " section bss", f"v{n} rmb 2", " endsection"]
    files["commands"] = [*(f"lwasm --obj -p undefextern,export -o m{n}.o m{n}.asm" for n in range(count)),
                         "lwar -c libm.a " + " ".join(f"m{n}.o" for n in range(1, count)),
                         "lwlink --decb -o out.bin m0.o -L. -lm"]
    return files


WORKLOADS: list[Callable[[random.Random, int], Files]] = [tiny, module, game, listing, relaxed, macros, data, link]
