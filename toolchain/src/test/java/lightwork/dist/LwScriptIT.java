package lightwork.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LwScriptIT {
  @TempDir Path scratch;
  private Checkout checkout;
  private Shell shell;

  @BeforeEach
  void copyTheCheckout() throws IOException {
    checkout = new Checkout(scratch);
    shell = checkout.shell(scratch);
  }

  @Test
  void runsTheToolInTheCallersFolderWithoutBuilding() throws IOException {
    shell.output("ln -s 'my clone/tools/lw' lw; echo ' rts' | ./lw lwasm --raw -o 'a b' -");
    assertThat(scratch.resolve("a b")).hasBinaryContent(new byte[] {0x39});
    assertThat(checkout.mavenCalls()).isEmpty();
  }

  @Test
  void returnsTheToolsStatus() {
    assertThat(shell.run("\"$CLONE/tools/lw\" lwar --list none.a").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "touch pom.xml",
        "touch toolchain/src/main/c/host-calls.h",
        "rm toolchain/src/main/c/host-calls.h",
        "rm toolchain/target/dist.stamp"
      })
  void buildsOnceAfterAChangeAndLeavesTheStreamsToTheTool(String change) throws IOException {
    checkout.shell(checkout.root()).output(change);
    for (int run = 0; run < 2; run++) {
      Shell.Result result = shell.run("echo ' rts' | \"$CLONE/tools/lw\" lwasm --preprocess -");
      assertThat(result.out()).isEqualTo(" rts\n");
      assertThat(result.err()).doesNotContain("chatter");
    }
    assertThat(checkout.mavenCalls()).singleElement().asString().contains("test.skip", "package");
  }

  @Test
  void callersAtTheSameTimeShareOneBuild() throws IOException {
    assumeTrue(Shell.has("flock"));
    Shell.Result result =
        shell.run(
            "touch \"$CLONE/pom.xml\"; for n in 1 2 3; do \"$CLONE/tools/lw\" lwar -V & done; wait");
    assertThat(result.out().lines()).hasSize(3);
    assertThat(checkout.mavenCalls()).hasSize(1);
  }

  @Test
  void aFailedBuildIsShownAndTheOldToolIsNotRun() throws IOException {
    checkout.mavenRuns("echo 'cannot find symbol'; exit 1");
    Shell.Result result = shell.run("touch \"$CLONE/pom.xml\"; \"$CLONE/tools/lw\" lwasm -V");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("cannot find symbol", "the build failed");
  }

  @Test
  void refusesAnUnknownTool() {
    Shell.Result result = shell.run("\"$CLONE/tools/lw\" main.asm");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith("usage: tools/lw lw").contains("lwasm|");
  }
}
