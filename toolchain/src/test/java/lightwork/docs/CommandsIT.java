package lightwork.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lightwork.dist.Checkout;
import lightwork.dist.Shell;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows a page from top to bottom, in a copy of the checkout. The words after a block's opening
 * fence say what to do with it: {@code sh} is run and must succeed; in {@code console}, each line
 * that starts with {@code $} is run and must print the lines under it; a second word, as in {@code
 * asm hello.asm}, names a file to write. Maven is not run, as it is what runs this test.
 */
class CommandsIT {
  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/guide/getting-started.md",
        "docs/guide/running.md",
        "docs/guide/testing.md",
        "docs/guide/does-it-fit.md",
        "docs/reference/diagnostics.md",
        "docs/guide/java-api.md",
        "examples/README.md"
      })
  void theCommandsDoWhatThePageSays(String page) throws IOException {
    Checkout checkout = new Checkout(home);
    Shell shell =
        checkout
            .shell(checkout.root())
            .with("HOME", home)
            .withFirstOnPath(Shell.DIST.resolve("bin"))
            .withFirstOnPath(home.resolve(".local/bin"))
            .withFirstOnPath(Path.of(System.getProperty("java.home"), "bin"));
    int commands = 0;
    for (FencedCodeBlock block : new Page(Shell.ROOT.resolve(page)).codeBlocks()) {
      String[] info = block.getInfo().split(" ");
      if (info.length == 2) {
        Files.writeString(checkout.resolve(info[1]), block.getLiteral());
      } else if (info[0].equals("sh")) {
        shell.output(block.getLiteral().replaceAll("(?m)^mvn .*", ""));
        commands++;
      } else if (info[0].equals("console")) {
        for (String exchange : block.getLiteral().substring(2).split("(?m)^\\$ ")) {
          String[] parts = exchange.split("\n", 2);
          String printed = shell.run("exec 2>&1; " + parts[0]).out();
          assertThat(trim(printed)).as(parts[0]).isEqualTo(trim(parts[1]));
          commands++;
        }
      }
    }
    assertThat(commands).isPositive();
  }

  private static String trim(String text) {
    return text.replaceAll("(?m) +$", "").stripTrailing();
  }
}
