package lightwork.conformance.runner;

import static lightwork.conformance.Fixtures.conform;
import static lightwork.conformance.Fixtures.tool;
import static lightwork.conformance.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import lightwork.conformance.Fixtures.Run;
import lightwork.conformance.command.FileTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordCommandTest {
  @TempDir Path bin;
  @TempDir Path suite;
  private Path folder;

  @BeforeEach
  void writeACaseAndAStandInForLwtools() {
    folder = suite.resolve("golden/data/new");
    write(folder, "case.txt", "# Why.\n$ lwasm good\n$ lwasm bad\n");
    write(folder, "main.asm", " nop\n");
    tool(
        bin,
        "lwasm",
        """
        case $1 in
          --version) echo 'lwasm from lwtools 4.25' ;;
          good) printf X >out.bin; echo 'Warning (main.asm:1): odd'; echo said ;;
          bad) printf Y >junk; echo 'main.asm(2) : ERROR : no' >&2; exit 1 ;;
          crash) exit 139 ;;
          random) echo $$ ;;
        esac\
        """);
  }

  private void assertRefused(String reason) {
    Map<String, byte[]> before = FileTree.read(folder);
    Run run = conform("record", "--bin", bin, folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(reason).hasLineCount(1);
    assertThat(FileTree.read(folder)).usingRecursiveComparison().isEqualTo(before);
  }

  @Test
  void aNewCaseGetsItsVerdictsAndFilesAndThenPasses() {
    Run run = conform("record", "--bin", bin, folder);

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(folder.resolve("case.txt"))
        .hasContent(
            "# Why.\n$ lwasm good\nwarning main.asm:1\n$ lwasm bad\nfails\nerror main.asm:2\n");
    assertThat(FileTree.names(folder))
        .containsExactly("case.txt", "expected/out.bin", "expected/stdout.1", "main.asm");
    assertThat(folder.resolve("expected/stdout.1")).hasContent("said\n");
    assertThat(conform("--bin", bin, "--suite", suite).lastLine()).isEqualTo("1 passed, 0 failed");
  }

  @Test
  void ourOwnToolsAreRefusedEvenBesideTheOriginal() {
    tool(bin, "lwlink", "echo 'lwlink from lwtools 4.25 (Lightwork 1.0.0)'");
    assertRefused("lwlink is Lightwork's own");
  }

  @Test
  void aCaseWithFilesIsNotRecordedAgain() {
    write(folder, "expected/out.bin", "old");
    assertRefused("recorded already");
  }

  @Test
  void aCaseWithVerdictsIsNotRecordedAgain() {
    write(folder, "case.txt", "$ lwasm good\nfails\n");
    assertRefused("recorded already");
  }

  @Test
  void aCrashIsNotRecorded() {
    write(folder, "case.txt", "$ lwasm good\n$ lwasm crash\n");
    assertRefused("a crash cannot be recorded");
  }

  @Test
  void aResultThatChangesFromRunToRunIsNotRecorded() {
    write(folder, "case.txt", "$ lwasm random\n");
    Run run = conform("record", "--bin", bin, folder);
    assertThat(run.err()).contains("a second run gave another result");
    assertThat(FileTree.names(folder)).containsExactly("case.txt", "main.asm");
  }

  @Test
  void aCaseThatNeedsAMissingToolIsNotRecorded() {
    write(folder, "case.txt", "$ lwasm good\n$ lwar\n");
    assertRefused("lwar is missing");
  }
}
