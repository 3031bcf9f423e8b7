package lightwork.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what the benchmark checks, and never how long anything takes. */
class BenchIT {
  private static final String BENCH = "\"$CLONE/tools/bench\" --runs 1 --no-count ";

  @TempDir Path scratch;
  private Shell shell;

  @BeforeEach
  void copyTheCheckout() throws IOException {
    assumeTrue(Shell.has("python3"));
    shell = new Checkout(scratch).shell(scratch);
  }

  private void otherLwasm(String script) {
    shell.output(
        "mkdir other; printf '#!/bin/sh\\n%s\\n' \"$1\" >other/lwasm; chmod +x other/lwasm",
        script);
  }

  @Test
  void everyWorkloadGivesItsKnownOutput() {
    Shell.Result result = shell.run(BENCH + "all --only native --brief");
    assertThat(result.status()).as(result.out() + result.err()).isZero();
    assertThat(result.out().lines()).filteredOn(row -> row.endsWith("ok (lwtools)")).hasSize(8);
    assertThat(result.out().lines()).filteredOn(row -> row.endsWith("ok (computed)")).hasSize(12);
    assertThat(result.out().lines()).filteredOn(row -> row.endsWith("ok (brief)")).hasSize(3);
  }

  @Test
  void instructionsAreCountedAgainstTheTargetAndBesideTheFloor() {
    assumeTrue(Shell.has("valgrind") && Shell.has("cc"));
    assertThat(shell.output(BENCH.replace("--no-count", "") + "empty tiny --only native"))
        .containsPattern("empty .* 0\\.\\d\\d +ok \\(nothing\\)")
        .containsPattern("tiny .* \\d+\\.\\d\\d +0\\.15 M");
  }

  @Test
  void aSimulationThatPrintsTheWrongThingFailsTheRun() {
    otherLwasm("echo 5342CD48");
    Shell.Result result =
        shell.run("cp other/lwasm other/lwrun; " + BENCH + "run --only native --bin other");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("WRONG: it printed '5342CD48");
  }

  @Test
  void withNoHashTheBuildsAreCompared() {
    assertThat(shell.output(BENCH + "relaxed --scale 1,2"))
        .containsPattern("relaxed +2 native .*time x.*same as jar \\(no hash\\)");
  }

  @Test
  void aWrongOutputFailsTheRun() {
    otherLwasm("echo wrong >out.bin");
    Shell.Result result = shell.run(BENCH + "tiny --only native --bin other");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("WRONG out.bin");
  }

  @Test
  void anotherImplementationIsNotCreditedWithOurOutput() {
    otherLwasm("exit 0");
    assertThat(shell.output(BENCH + "tiny --only native --against other"))
        .containsPattern("native .*ok \\(lwtools\\)")
        .containsPattern("against .*WRONG out.bin");
  }

  @Test
  void aCommandThatHangsIsStopped() {
    otherLwasm("exec sleep 60");
    assertThat(shell.run(BENCH + "tiny --only native --bin other --timeout 1").out())
        .contains("FAILED, stopped after 1 s");
  }

  @Test
  void peakMemoryLeavesOutThatOfPython() {
    assumeTrue(shell.run("env time --version").out().contains("GNU") || Shell.has("gtime"));
    otherLwasm("exit 0");
    String table = shell.run(BENCH + "tiny --only native --bin other").out();
    String row = table.lines().filter(line -> line.startsWith("tiny")).findFirst().orElseThrow();
    assertThat(Double.parseDouble(row.split(" +")[6])).isBetween(0.1, 6.0);
  }
}
