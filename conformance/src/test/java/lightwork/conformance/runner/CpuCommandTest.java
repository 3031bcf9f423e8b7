package lightwork.conformance.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lightwork.conformance.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runner of CPU vectors, on emulators that know only the 6809's NOP. */
class CpuCommandTest {
  private static final String EMULATOR =
      """
      import json, sys
      for line in sys.stdin:
          vector = json.loads(line)
          assert vector["cpu"] == "6809" and "final" not in vector and "cycles" not in vector
          state, cycles = vector["initial"], 2
          state["pc"] = (state["pc"] + 1) & 0xFFFF
          %s
          print(json.dumps({"final": state, "cycles": cycles}))
      """;

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();

  @BeforeEach
  void takeOneArchive() throws IOException {
    Files.copy(Checkout.ROOT.resolve("golden/cpu/6809.tar.gz"), folder.resolve("6809.tar.gz"));
  }

  private int run(String flaw, String... options) {
    List<String> words = new ArrayList<>(List.of("cpu", "--vectors", folder.toString()));
    words.addAll(List.of(options));
    words.addAll(List.of("--name", "6809/12.json", "python3", "-c", EMULATOR.formatted(flaw)));
    PrintWriter writer = new PrintWriter(out, true);
    return Conform.run(writer, writer, false, words.toArray(String[]::new));
  }

  @Test
  void aSoundEmulatorPasses() {
    assertThat(run("pass")).isZero();
    assertThat(out.toString()).matches("[1-9]\\d* passed, 0 failed\\R");
  }

  @Test
  void aWrongRegisterAndAStrayWriteAreNamed() {
    assertThat(run("state['a'] = 256; state['ram'].append([65536, 1])")).isOne();
    assertThat(out.toString())
        .contains("FAILED 6809/12.json 12 #0: a is 256, not ", "ram[65536] must not be written")
        .containsPattern("(?m)^0 passed, [1-9]\\d* failed\\R\\z");
  }

  @Test
  void cyclesCountUnlessTheyAreLeftOut() {
    assertThat(run("cycles = 3")).isOne();
    assertThat(out.toString()).contains("cycles is 3, not 2");
    assertThat(run("cycles = 3", "--no-cycles")).isZero();
  }

  @Test
  void anEmulatorThatDiesFailsTheRest() {
    assertThat(run("sys.exit('no such opcode')")).isOne();
    assertThat(out.toString()).contains("gave 0 lines", "no such opcode", ": no answer");
  }
}
