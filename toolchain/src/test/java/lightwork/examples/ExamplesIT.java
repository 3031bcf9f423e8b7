package lightwork.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lightwork.dist.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the examples, and holds them to what their loaders need and their sources say. */
class ExamplesIT {
  @TempDir Path scratch;
  private Shell shell;

  @BeforeEach
  void copyTheExamples() {
    shell = new Shell(scratch).withFirstOnPath(Shell.DIST.resolve("bin"));
    shell.output("cp -R \"$1\"/* .; rm -rf */build", Shell.ROOT.resolve("examples"));
  }

  /** The contents of a LOADM file that must have one block, and start at that block's address. */
  private byte[] onlyBlock(String name, int address) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(scratch.resolve(name)));
    assertThat(file.get()).isZero();
    byte[] block = new byte[file.getChar()];
    assertThat((int) file.getChar()).isEqualTo(address);
    file.get(block);
    assertThat(HexFormat.of().formatHex(file.array(), file.position(), file.limit()))
        .isEqualTo("ff0000%04x", address);
    return block;
  }

  @Test
  void linesLoadsAboveItsVariablesAndWithinSixteenKilobytes() throws IOException {
    shell.output("lwasm -Wall --decb -o LINES.BIN lines/lines.asm");
    byte[] code = onlyBlock("LINES.BIN", 0x3100);
    // pshs cc,dp; orcc #$50; lda #$30; tfr a,dp
    assertThat(HexFormat.of().formatHex(code)).startsWith("34091a5086301f8b");
    assertThat(new String(code, ISO_8859_1)).contains("SPACE BAR TO QUIT\0");
    assertThat(0x3100 + code.length).isLessThan(0x4000);
  }

  @Test
  void wcIsAModuleThatOs9Accepts() throws IOException {
    shell.output("lwasm -Wall --format=os9 -o wc.mod wc/wc.asm");
    byte[] bytes = Files.readAllBytes(scratch.resolve("wc.mod"));
    ByteBuffer module = ByteBuffer.wrap(bytes);
    assertThat((int) module.getChar(0)).as("sync bytes").isEqualTo(0x87CD);
    assertThat((int) module.getChar(2)).as("size").isEqualTo(bytes.length);
    assertThat((int) module.getChar(6)).as("a re-entrant program").isEqualTo(0x1181);
    assertThat((int) module.getChar(module.getChar(4))).as("name").isEqualTo('w' << 8 | 'c' | 0x80);
    assertThat((int) module.getChar(9)).as("entry").isEqualTo(13 + "wc".length() + 1);
    assertThat((int) module.getChar(11)).as("data").isEqualTo(11 + 24 + 114 + 1024 + 250 + 200);
    int parity = 0;
    for (int i = 0; i < 9; i++) {
      parity ^= bytes[i] & 0xFF;
    }
    assertThat(parity).isEqualTo(0xFF);
    assertThat(crcRemainder(bytes)).isEqualTo(0x800FE3);
  }

  /** What OS-9 works out over a whole module, its CRC included, to see that it is intact. */
  private static int crcRemainder(byte[] module) {
    int crc = 0xFFFFFF;
    for (byte value : module) {
      crc ^= (value & 0xFF) << 16;
      for (int bit = 0; bit < 8; bit++) {
        crc = ((crc << 1) ^ ((crc & 0x800000) == 0 ? 0 : 0x800063)) & 0xFFFFFF;
      }
    }
    return crc;
  }

  @Test
  void primesIsLaidOutByItsScriptWithOnlyTheMembersThatItNeeds() throws IOException {
    assumeTrue(Shell.has("make"));
    shell.output("make -s -C primes");
    byte[] code = onlyBlock("primes/build/PRIMES.BIN", 0x3000);
    String map = Files.readString(scratch.resolve("primes/build/primes.map"));
    assertThat(matches("(?m)^Section: (\\S+ \\S+)", map))
        .containsExactly(
            "start (build/start.o)",
            "code (putchar.o)",
            "code (putstring.o)",
            "code (putdecimal.o)",
            "code (build/main.o)",
            "code (build/sieve.o)",
            "rodata (build/main.o)",
            "rodata (build/sieve.o)",
            "bss (build/main.o)",
            "bss (build/sieve.o)");
    // ldx #s_bss; ldy #l_bss, which is the main program's variables and a bit for each number
    assertThat(HexFormat.of().formatHex(code))
        .startsWith("8e%04x108e%04x".formatted(0x3000 + code.length, 7 + 10000 / 8));
  }

  @Test
  void makeRebuildsOnlyWhatAnIncludeTouches() {
    assumeTrue(Shell.has("make"));
    shell.output("make -s -C primes; find primes -exec touch -t 202001010000 {} +");
    assertThat(shell.output("make -C primes")).doesNotContain("lwasm", "lwlink");
    assertThat(matches("-o (\\S+)", shell.output("touch primes/primes.inc; make -C primes")))
        .containsExactly("build/main.o", "build/sieve.o", "build/PRIMES.BIN");
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map((MatchResult m) -> m.group(1))
        .toList();
  }
}
