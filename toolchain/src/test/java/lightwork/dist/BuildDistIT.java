package lightwork.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BuildDistIT {
  private static final String BUILD = "sh src/main/dist/build-dist.sh";

  @TempDir Path scratch;

  /** A shell in the toolchain folder of a checkout in which Maven has done its own part. */
  private static Shell toolchain(Checkout checkout) {
    Shell shell = checkout.shell(checkout.resolve("toolchain"));
    shell.output(
        "cp -R \"$1\" target/classes; cp -R src/main/c target/c; echo one >target/c/all.c",
        Path.of("target/classes").toAbsolutePath());
    return shell;
  }

  /** The launchers would pass every other test, and so hide C that no longer compiles. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void withACompilerTheToolsAreNative() throws IOException {
    assumeTrue(Shell.has(System.getenv().getOrDefault("CC", "cc")));
    assertThat(Trial.isScript(Shell.DIST.resolve("bin/lwasm"))).isFalse();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void onlyALargerRunAsksForHugePages() throws IOException {
    assumeTrue(Shell.has("strace") && !Trial.isScript(Shell.DIST.resolve("bin/lwasm")));
    String script = "yes ' lda #1' | head -n $2 >a.asm; strace -e madvise \"$1\" -b a.asm 2>&1";
    Path lwasm = Shell.DIST.resolve("bin/lwasm");
    assertThat(new Shell(scratch).output(script, lwasm, 7)).doesNotContain("HUGEPAGE");
    assertThat(new Shell(scratch).output(script, lwasm, 7000)).contains("HUGEPAGE");
  }

  @Test
  void everyHintToTheCompilerNamesAMethod() throws IOException {
    assumeTrue(!Trial.isScript(Shell.DIST.resolve("bin/lwasm")));
    assertThat(Shell.DIST.resolveSibling("native/compile.log"))
        .content()
        .doesNotContain("hints.txt");
  }

  @Test
  void theOrderOfCodeIsNotStale() {
    String script =
        """
        cd toolchain
        find target/c/classes -name '*.h' -exec cat {} + >"$1/headers"
        for name in $(grep -o 'meth_[A-Za-z0-9_]*' src/main/c/order.ld); do
          if grep -qF "$name" "$1/headers"; then echo found; else echo "$name"; fi
        done
        """;
    List<String> names = new Shell(Shell.ROOT).output(script, scratch).lines().toList();
    assertThat(names)
        .filteredOn(name -> !name.equals("found"))
        .as("run tools/order-code")
        .hasSizeLessThan(names.size() / 10);
  }

  @Test
  void theExecutableSeesItsEnvironment() {
    String hour = "echo ' dts' | TZ=$2 \"$1\" -r -oa.bin -; cut -c12-13 a.bin";
    Path lwasm = Shell.DIST.resolve("bin/lwasm");
    assertThat(new Shell(scratch).output(hour, lwasm, "GMT+6"))
        .isNotEqualTo(new Shell(scratch).output(hour, lwasm, "GMT-6"));
  }

  /**
   * On a Mac, the header of a class would be found in place of one of ours with the same letters.
   */
  @Test
  void noTwoCFilesDifferOnlyInLetterCase() {
    String script =
        """
        cd toolchain
        { find target/c -type f; ls src/main/c; find target/c -type f | sed 's,.*/,,' | sort -u |
          grep -ixF "$(ls src/main/c)"; } | tr A-Z a-z | sort | uniq -d
        """;
    assertThat(new Shell(Shell.ROOT).output(script)).isEmpty();
  }

  @Test
  void withoutACompilerTheToolsRunOnJavaAndCanBeInstalled() throws IOException {
    Checkout checkout = new Checkout(scratch);
    Shell.Result result = toolchain(checkout).with("CC", "no-such-compiler").run(BUILD);
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("lightwork: no native executable", "run on Java");

    checkout.shell(scratch).output("\"$CLONE/tools/install\" 'my tools'; rm -r \"$CLONE\"");
    assertThat(Trial.isScript(scratch.resolve("my tools/bin/lwasm"))).isTrue();
    Trial.assertToolsWork(scratch.resolve("my tools/bin"), scratch);
  }

  @Test
  void compilesAgainOnlyWhenTheCodeHasChanged() throws IOException {
    Checkout checkout = new Checkout(scratch);
    Files.writeString(
        checkout.resolve("toolchain/src/main/c/compile.sh"),
        "echo run >>compiles; cp \"$1/all.c\" \"$2\"; chmod +x \"$2\"");
    Shell shell = toolchain(checkout);
    String countAfterBuild = "; " + BUILD + "; grep -c run compiles";

    assertThat(shell.output("true" + countAfterBuild)).isEqualTo("1\n");
    assertThat(shell.output("touch target/lightwork.jar" + countAfterBuild)).isEqualTo("1\n");
    assertThat(
            shell.output("echo two | tee target/lightwork.jar >target/c/all.c" + countAfterBuild))
        .isEqualTo("2\n");
    assertThat(shell.output("echo >>src/main/c/host-calls.h" + countAfterBuild)).isEqualTo("3\n");
    assertThat(checkout.resolve("toolchain/target/dist/bin/lwlink")).hasContent("two");
  }

  @Test
  void aPrivateNameThatTeaVmHasChangedFailsTheBuild() throws IOException {
    Shell.Result result =
        toolchain(new Checkout(scratch))
            .run(
                "sed s/teavm_checkBounds/teavm_bounds/ src/main/c/lean.h >target/c/lean.h; "
                    + BUILD);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).endsWith("src/main/c relies: teavm_checkBounds\n");
  }

  @Test
  void aLauncherOpensNamesBeyondAsciiInTheCLocale() {
    String bytes =
        new Shell(scratch)
            .with("LC_ALL", "C")
            .output(
                """
                name=$(printf 'caf\\303\\251')
                echo ' fcc "ok"' >"$name.asm"
                "$1" --raw -o "$name.bin" "$name.asm"
                cat "$name.bin"
                rm "$name.asm" "$name.bin"
                """,
                Shell.DIST.resolve("share/lightwork/lwasm"));
    assertThat(bytes).isEqualTo("ok");
  }

  @Test
  void aLauncherSaysWhenThereIsNoJava() {
    Shell.Result result =
        new Shell(scratch)
            .with("JAVA_HOME", scratch)
            .run("\"$1\" --version", Shell.DIST.resolve("share/lightwork/lwar"));
    assertThat(result.status()).isEqualTo(127);
    assertThat(result.err()).startsWith("lwar: cannot find").contains("JAVA_HOME");
  }
}
