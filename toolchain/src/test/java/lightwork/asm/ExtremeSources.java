package lightwork.asm;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sources that grow in each way the language offers; see docs/reference/diagnostics.md#limits. */
final class ExtremeSources {
  /** A source, its options, and what a run must give: the end of the output, or a message. */
  record Case(String name, String options, Supplier<String> source, String expected) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final int MANY = 50_000;

  private ExtremeSources() {}

  private static String each(int count, IntFunction<String> lines) {
    return IntStream.range(0, count)
        .mapToObj(i -> lines.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  /** Macros of which each calls the one before twice. */
  private static String doubling(int levels, String body) {
    return "m0 macro\n"
        + body
        + "\n endm\n"
        + each(levels, i -> "m%d macro\n m%d\n m%d\n endm".formatted(i + 1, i, i))
        + " m"
        + levels
        + "\n";
  }

  /** Equates of which each is a function of the one before, whose first is defined last. */
  private static String chain(String function, int first) {
    return each(MANY, i -> "a" + (i + 1) + " equ " + function.replace("_", "a" + i))
        + " fdb a"
        + MANY
        + "\na0 equ "
        + first
        + "\n";
  }

  /** Sources within the limits, with the last bytes of their output in hexadecimal. */
  static List<Case> chainsOfSymbols() {
    return List.of(
        new Case("equates that add the last twice", "-r -lx -s", () -> chain("_+_-3", 3), "0003"),
        new Case(
            "equates that divide the last twice", "-r -lx -s", () -> chain("_/2+_/2", 6), "0006"),
        new Case("equates that square the last", "-r", () -> chain("_*_", -1), "0001"),
        new Case(
            "a forward chain",
            "-r -mx",
            () ->
                " fdb a0\n"
                    + each(MANY, i -> "a%d equ a%d+1".formatted(i, i + 1))
                    + "a"
                    + MANY
                    + " equ 0\n",
            "C350"),
        new Case(
            "a forward chain with a use after each link",
            "-r",
            () ->
                each(MANY, i -> "a%d equ a%d+1\n fdb a0".formatted(i, i + 1))
                    + "a"
                    + MANY
                    + " equ 0\n",
            "C350"),
        new Case(
            "the same with a condition after each use",
            "-r",
            () ->
                each(MANY, i -> "a%d equ a%d+1\n fdb a0\n if 1\n endc".formatted(i, i + 1))
                    + "a"
                    + MANY
                    + " equ 0\n",
            "C350"),
        new Case(
            "a chain with dollars, used in many scopes",
            "-fos9",
            () ->
                each(MANY, i -> "a$%d equ a$%d+1".formatted(i, i + 1))
                    + "a$"
                    + MANY
                    + " equ 0\n"
                    + " fdb a$0\n\n".repeat(MANY),
            "C350"),
        new Case(
            "equates that divide a label twice",
            "--obj -lx -s",
            () ->
                " section c\na0 nop\n"
                    + each(MANY, i -> "a%d equ a%d/2+a%d/3".formatted(i + 1, i, i)),
            "00011200"),
        new Case(
            "a running sum of later symbols",
            "-r",
            () ->
                "s set 0\n"
                    + each(MANY, i -> "s set s+x" + i)
                    + " fdb s\n"
                    + each(MANY, i -> "x" + i + " equ 1"),
            "C350"));
  }

  /** The same, for chains in which something changes between the uses. */
  static List<Case> chainsThatChange() {
    String toSet = each(MANY, i -> "a%d equ a%d+1".formatted(i, i + 1)) + "a" + MANY + " equ s\n";
    return List.of(
        new Case(
            "a forward chain to a SET symbol, used after each value",
            "-r",
            () -> toSet + each(MANY, i -> "s set " + i + "\n fdb a0"),
            "869E869F"),
        new Case(
            "the same, used at each link and in conditions",
            "-r -pcondundefzero",
            () -> toSet + each(MANY, i -> "s set %d\n if a0\n fdb a%d\n endc".formatted(i, i)),
            "C350C350"),
        new Case(
            "divisions that each name the next symbol",
            "-r",
            () ->
                each(MANY, i -> "a%d equ a%d/2+z%d\n fdb a%1$d\nz%3$d equ 3".formatted(i + 1, i, i))
                    + "a0 equ 0\n",
            "00050005"),
        new Case(
            "origins that round the address after an open line",
            "-b",
            () -> each(MANY, i -> " rmb len\n org (*+1)&$FFFE") + " fdb *\nlen equ 1\n",
            "86A0FF00000000"));
  }

  /** The same, for what else can be many. */
  static List<Case> manyOfAKind() {
    String relaxed = "-r -pnoforwardrefmax,autobranchlength";
    return List.of(
        new Case(
            "conditions over open lines",
            relaxed,
            () -> each(MANY, i -> " leax last,pcr\n if 1\n endc") + "last rts\n",
            "308C0039"),
        new Case(
            "branches that free each other",
            relaxed,
            () ->
                each(MANY, i -> " bra l%d\nl%d zmb 62\n bra l%d".formatted(i + 1, i, i))
                    + "l"
                    + MANY
                    + " rts\n",
            "20C039"),
        new Case(
            "sections that are reopened",
            "--obj -pnoforwardrefmax",
            () -> each(MANY, i -> " section s%d\n leax l%d,pcr\nl%d nop".formatted(i % 500, i, i)),
            "308C001200"),
        new Case(
            "one local in many scopes",
            "-r -lx -s",
            () -> each(MANY, i -> " bra x@\nx@ if 1\n endc\n"),
            "2000"),
        new Case(
            "locals that stay missing",
            "--obj -pundefextern",
            () -> " section c\n" + " fdb x@\n if 1\n endc\n\nx@ equ 1\n\n".repeat(MANY / 2),
            "C350" + "00".repeat(MANY + 1)),
        new Case(
            "a table built in a string",
            "-r",
            () ->
                each(MANY, i -> " setstr t=\"%(t) fcb " + i % 256 + "\\n\"")
                    + " includestr \"%(t)\"\n",
            "4E4F"),
        new Case(
            "many modules",
            "-fos9 -Wno-all",
            () -> each(MANY, i -> " mod 13,9,$11,$81\n fcs /A/\n emod"),
            "C1AB4343"),
        new Case(
            "many modules with gaps",
            "-b -Wno-all",
            () -> each(MANY, i -> " mod 13,9,$11,$81\n rmb 3\n emod") + " end *",
            "FF0000000F"),
        new Case(
            "warnings deep in macros",
            "-r",
            () -> "n set 9000\nm macro\nn set n-1\n warning x\n if n\n m\n endc\n endm\n m\n rts\n",
            "39"),
        new Case(
            "the longest expression",
            "-r",
            () -> " fdb a" + "&a".repeat(1000) + "\na equ 5\n",
            "0005"));
  }

  /** Sources beyond a limit, with a part of the message. */
  static List<Case> tooMuchToRead() {
    return List.of(
        new Case("lines", "", () -> doubling(40, " nop"), "limit of 2000000 lines"),
        new Case(
            "expanded bytes",
            "",
            () -> doubling(40, " nam \\0" + "x".repeat(2000)),
            "limit of 128 MiB"),
        new Case(
            "open lines",
            "-pnoforwardrefmax",
            () -> doubling(40, " leax later,pcr\n".repeat(50)),
            "limit"),
        new Case(
            "forward references", "", () -> doubling(40, " fcb a" + ",a".repeat(1000)), "limit"),
        new Case(
            "long sums",
            "",
            () -> doubling(40, " fdb " + each(400, i -> "a" + i).replace('\n', '+') + "1"),
            "limit"),
        new Case(
            "symbols",
            "",
            () -> doubling(40, each(50, i -> "a@" + i + " equ 1")),
            "limit of 1000000 symbols"),
        new Case(
            "pragma lists",
            "",
            () -> doubling(40, " opt c" + ",testmode,notestmode".repeat(100)),
            "limit"),
        new Case("errors", "", () -> doubling(40, " oops"), "limit of 1000 errors"),
        new Case(
            "long warnings deep in macros",
            "",
            () ->
                doubling(40, " warning " + "x".repeat(2000))
                    .replaceAll("(?m)^( m\\d+)$", "$1 " + "y".repeat(200)),
            "limit"),
        new Case("warnings", "", () -> doubling(40, " warning x"), "limit of 20000 warnings"),
        new Case("nested macros", "", () -> "m macro\n m\n endm\n m\n", "limit of 10000"),
        new Case("nested includes", "", () -> " include main.asm\n", "limit of 1000"),
        new Case(
            "repeated includes", "", () -> doubling(40, " include \"\""), "limit of 100000 times"),
        new Case("nested parentheses", "", () -> " fcb " + "(".repeat(2000), "limit of 500"),
        new Case(
            "nested structures",
            "",
            () ->
                "s0 struct\n ends\n"
                    + each(300, i -> "s%d struct\nf s%d\n ends".formatted(i + 1, i)),
            "limit of 200"),
        new Case(
            "structures that double",
            "",
            () ->
                "s0 struct\n ends\n"
                    + each(40, i -> "s%d struct\nf s%d\ng s%d\n ends".formatted(i + 1, i, i)),
            "limit"),
        new Case(
            "strings that double",
            "",
            () -> " setstr a=\"x\"\n" + " setstr a=\"%(a)%(a)\"\n".repeat(40),
            "limit of 16 MiB"));
  }

  /** The same, for the limits of later stages. */
  static List<Case> tooMuchToWrite() {
    return List.of(
        new Case(
            "a relocation that doubles",
            "--obj -pundefextern",
            () -> " section c\n" + chain("_/2+_/3", 0).replace("a0 equ 0", ""),
            "limit of 2000 terms"),
        new Case(
            "relocations", "--obj -pundefextern", () -> " section c\n fill x,30000000\n", "limit"),
        new Case("bytes", "", () -> " zmb 2000000000\n", "limit of 32 MiB"),
        new Case("space", "-r", () -> " rmb 2000000000\n", "limit of 128 MiB"),
        new Case("a far address", "-frawrel", () -> " org $7FFFFFF0\n nop\n", "limit of 128 MiB"),
        new Case(
            "a listing",
            "-lx --tabs=9999",
            () -> doubling(14, "\t".repeat(9) + "nop"),
            "limit of 128 MiB"),
        new Case("checksums", "-r", () -> " org 30000000\n" + " emod\n".repeat(MANY), "limit"));
  }
}
