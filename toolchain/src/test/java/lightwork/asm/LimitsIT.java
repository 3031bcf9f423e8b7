package lightwork.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import lightwork.asm.ExtremeSources.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs extreme sources on the built lwasm, where a stack overflow cannot be caught. */
@DisabledOnOs(OS.WINDOWS)
class LimitsIT {
  private static final Path LWASM = Path.of("target/dist/bin/lwasm").toAbsolutePath();

  /** Seconds of processor time, which a busy machine does not use up. */
  private static final int SECONDS = 20;

  @TempDir Path folder;

  private int assemble(String options, String source) throws Exception {
    Files.writeString(folder.resolve("main.asm"), source);
    String script = "ulimit -t " + SECONDS + "; exec \"$0\" " + options + " main.asm 2>errors";
    Process process =
        new ProcessBuilder("sh", "-c", script, LWASM.toString()).directory(folder.toFile()).start();
    try {
      assertThat(process.waitFor(10 * SECONDS, TimeUnit.SECONDS)).isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  private String endOfErrors() throws Exception {
    String errors = Files.readString(folder.resolve("errors"), StandardCharsets.ISO_8859_1);
    return errors
        .lines()
        .filter(line -> line.contains("limit") || line.contains("internal"))
        .limit(3)
        .toList()
        .toString();
  }

  @ParameterizedTest
  @MethodSource({
    "lightwork.asm.ExtremeSources#chainsOfSymbols",
    "lightwork.asm.ExtremeSources#chainsThatChange",
    "lightwork.asm.ExtremeSources#manyOfAKind"
  })
  void aSourceWithinTheLimitsIsAssembled(Case extreme) throws Exception {
    assertThat(assemble(extreme.options(), extreme.source().get())).as(endOfErrors()).isZero();
    byte[] output = Files.readAllBytes(folder.resolve("a.out"));
    int start = output.length - extreme.expected().length() / 2;
    assertThat(HexFormat.of().formatHex(output, start, output.length))
        .isEqualToIgnoringCase(extreme.expected());
  }

  @ParameterizedTest
  @MethodSource({
    "lightwork.asm.ExtremeSources#tooMuchToRead",
    "lightwork.asm.ExtremeSources#tooMuchToWrite"
  })
  void aSourceBeyondALimitIsRefused(Case extreme) throws Exception {
    assertThat(assemble(extreme.options(), extreme.source().get())).as(endOfErrors()).isEqualTo(1);
    assertThat(endOfErrors()).contains(extreme.expected());
    assertThat(folder.resolve("a.out")).doesNotExist();
  }

  @Test
  void explainingStaysWithinTheLimitsHoweverOftenANameOccurs() throws Exception {
    String uses = " fdb u\n" + " fdb x@\n\n".repeat(900);
    String mentions = (";" + "u equ ".repeat(300) + "\n").repeat(10_000);
    assertThat(assemble("", uses + "x@ nop\n\n".repeat(200_000) + mentions)).isEqualTo(1);
    assertThat(endOfErrors()).isEqualTo("[]");
    assertThat(folder.resolve("errors")).content().contains("in a comment", "in another scope");
  }

  @Test
  void aFileBeyondTheLimitIsRefused() throws Exception {
    try (var file = new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
      file.setLength(65 << 20);
    }
    assertThat(assemble("", " includebin big,0,1\n")).isEqualTo(1);
    assertThat(endOfErrors()).contains("limit of 64 MiB");
  }
}
