"""Workloads on which a careless implementation takes more than linear time.

lwtools has no recorded result for these. Each gives its files, as in workloads.py, and the bytes
that out.bin must hold, worked out here from the rules in docs/.
"""
import random
from collections.abc import Callable, Iterable

Shape = tuple[dict[str, list[str] | bytes], bytes]


def word(value: int) -> bytes:
    return (value & 0xFFFF).to_bytes(2, "big")


def name(text: str) -> bytes:
    return text.encode() + b"\0"


def section(title: str, code: bytes, labels: Iterable[str] = (), exports: Iterable[str] = (),
            relocations: Iterable[bytes] = ()) -> bytes:
    """A section of an object file, with all its symbols at offset 0."""
    def table(names: Iterable[str]) -> bytes:
        return b"".join(name(n) + word(0) for n in names) + b"\0"
    return (name(title) + b"\0" + table(["\2" + title, *labels]) + table(exports)
            + b"".join(relocations) + b"\0" + word(len(code)) + code)


def object_file(parts: Iterable[bytes]) -> bytes:
    return b"LWOBJ16\0" + b"".join(parts) + b"\0"


def archive(contents: Iterable[tuple[str, bytes]]) -> bytes:
    return b"LWAR1V" + b"".join(name(n) + len(c).to_bytes(4, "big") + c for n, c in contents) + b"\0"


def assembled(lines: list[str], expected: bytes, options: str = "--raw") -> Shape:
    return {"main.asm": lines, "commands": [f"lwasm {options} -o out.bin main.asm"]}, expected


def symbols(r: random.Random, scale: int) -> Shape:
    """100,000 symbols, some used before they are defined and some after."""
    values = [r.randrange(65536) for _ in range(100_000 * scale)]
    used = r.sample(range(len(values)), len(values) // 10)
    uses = [f" fdb Name{n}" for n in used]
    definitions = [f"Name{n} equ {value}" for n, value in enumerate(values)]
    return assembled([*uses, *definitions, *uses], b"".join(word(values[n]) for n in used) * 2)


def equ_chain(r: random.Random, scale: int) -> Shape:
    """5,000 equates, each defined by the next, and a use of every one."""
    values = [r.randrange(65536) for _ in range(5000 * scale)]
    last = len(values) - 1
    lines = [f" fdb e{n}" for n in range(len(values))]
    lines += [f"e{n} equ e{n + 1}{values[n] - values[n + 1]:+}" for n in range(last)]
    return assembled([*lines, f"e{last} equ {values[last]}"], b"".join(map(word, values)))


def equ_doubling(r: random.Random, scale: int) -> Shape:
    """2,000 equates that each use the one before twice; the first is a forward reference."""
    count, value, lines = 2000 * scale, 12345, ["d0 equ seed"]
    for n in range(count):
        step = r.randrange(256)
        lines.append(f"d{n + 1} equ (d{n}+d{n}/7+{step})&$FFFF")
        value = (value + value // 7 + step) & 0xFFFF
    return assembled([*lines, f" fdb d{count}", "seed equ 12345"], word(value))


def conditionals(r: random.Random, scale: int) -> Shape:
    """5,000 conditionals, each after one more line whose size is still open."""
    values = [r.randrange(512) for _ in range(5000 * scale)]
    lines, code = [], []
    for n, value in enumerate(values):
        lines += [f" lda later{n}", f" ifne {n % 2}", " nop", " endc"]
        code += [bytes([0x96, value]) if value < 256 else b"\xB6" + word(value), b"\x12" * (n % 2)]
    lines += [f"later{n} equ {value}" for n, value in enumerate(values)]
    return assembled(lines, b"".join(code), "--raw -p noforwardrefmax")


def sets(r: random.Random, scale: int) -> Shape:
    """20,000 SETs of one symbol, and a use of each version."""
    value, lines, code = 0, ["count set 0"], bytearray()
    for _ in range(20_000 * scale):
        step = r.randrange(256)
        lines += [f"count set (count+{step})&255", " fcb count"]
        value = (value + step) & 255
        code.append(value)
    return assembled(lines, bytes(code))


def scopes(r: random.Random, scale: int) -> Shape:
    """5,000 local scopes that use the same two names."""
    lines, code = [], []
    for _ in range(5000 * scale):
        gap = r.randrange(3)
        lines += ["", "loop@ deca", " beq done@", *[" nop"] * gap, " bra loop@", "done@ rts"]
        code.append(bytes([0x4A, 0x27, gap + 2, *[0x12] * gap, 0x20, 256 - 5 - gap, 0x39]))
    return assembled(lines, b"".join(code))


def branch_chain(r: random.Random, scale: int) -> Shape:
    """2,000 branches that are short only if the next one is, so they are decided from last to first."""
    count = 2000 * scale
    lines = [line for n in range(count) for line in (f" lbne t{n + 1}", " zmb 62", f"t{n} nop")]
    block = bytes(62) + b"\x12"
    code = (b"\x26\x7F" + block) * (count - 1) + b"\x26\x3F" + block + b"\x39"
    return assembled([*lines, f"t{count} rts"], code, "--raw -p autobranchlength,noforwardrefmax")


def ring_of_sections(count: int) -> bytes:
    """An object in which each section holds the address of the next."""
    return object_file(
        section(f"s{n}", word(0), [f"at{n}"], [], [b"\3" + name(f"\2s{(n + 1) % count}") + b"\0" + word(0)])
        for n in reversed(range(count)))


def sections(r: random.Random, scale: int) -> Shape:
    """2,000 sections in one source file."""
    count = 2000 * scale
    lines = [line for n in range(count) for line in (f" section s{n}", f"at{n} fdb at{(n + 1) % count}", " endsection")]
    return assembled(lines, ring_of_sections(count), "--obj")


def relocations(r: random.Random, scale: int) -> Shape:
    """10,000 relocations, each with an import of its own."""
    lines, parts = [], []
    for part in range(scale):
        lines.append(f" section s{part}")
        entries = []
        for n in range(10_000):
            symbol, offset = f"x{part}_{n}", r.randrange(1, 100)
            lines += [f" import {symbol}", f" fdb {symbol}+{offset}"]
            entries.append(b"\1" + word(offset) + b"\2" + name(symbol) + b"\4\1\0" + word(2 * n))
        parts.append(section(f"s{part}", bytes(20_000), relocations=reversed(entries)))
    return assembled(lines, object_file(reversed(parts)), "--obj")


def link_sections(r: random.Random, scale: int) -> Shape:
    """lwlink placing 2,000 sections of different names."""
    count = 2000 * scale
    expected = b"".join(word(2 * (count - 1 - (n + 1) % count)) for n in reversed(range(count)))
    return {"main.o": ring_of_sections(count), "commands": ["lwlink --raw -o out.bin main.o"]}, expected


def link_members(r: random.Random, scale: int) -> Shape:
    """lwlink finding 2,000 library members, each needed only by the one after it."""
    count = 2000 * scale

    def unit(n: int) -> bytes:
        needs = [b"\2" + name(f"f{n - 1}") + b"\0" + word(0)] if n else []
        return object_file([section("code", word(0), [f"f{n}"], [f"f{n}"], needs)])
    files = {"libm.a": archive((f"m{n}.o", unit(n)) for n in range(count)), "main.o": unit(count),
             "commands": ["lwlink --raw -o out.bin main.o -L. -lm"]}
    return files, word(0) + b"".join(word(2 * n) for n in range(count))


def archive_members(r: random.Random, scale: int) -> Shape:
    """lwar replacing half of 2,000 members."""
    old = [(f"m{n}", r.randbytes(40)) for n in range(2000 * scale)]
    new = {member: r.randbytes(40) for member, _ in old[::2]}
    files = {**new, "out.bin": archive(old), "commands": ["lwar -r out.bin " + " ".join(new)]}
    return files, archive([*old[1::2], *new.items()])


SHAPES: list[Callable[[random.Random, int], Shape]] = [
    symbols, equ_chain, equ_doubling, conditionals, sets, scopes, branch_chain, sections, relocations,
    link_sections, link_members, archive_members]
