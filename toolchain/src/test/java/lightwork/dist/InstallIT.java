package lightwork.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstallIT {
  @TempDir Path scratch;
  private Shell shell;

  @BeforeEach
  void copyTheCheckout() throws IOException {
    shell = new Checkout(scratch).shell(scratch);
  }

  @Test
  void theToolsWorkWithTheCheckoutGoneAndThePrefixMoved() throws IOException {
    shell.output("\"$CLONE/tools/install\" 'my tools'; rm -r \"$CLONE\"; mv 'my tools' 'new home'");
    Path prefix = scratch.resolve("new home");
    Trial.assertToolsWork(prefix.resolve("bin"), scratch);
    assertThat(prefix.resolve("share/man/man1/lwlink.1")).isRegularFile();
    assertThat(prefix.resolve("share/doc/lightwork/docs/README.md")).isRegularFile();
  }

  @Test
  void replacesOlderToolsButNothingThatTheyLinkTo() throws IOException {
    shell.output(
        """
        mkdir -p prefix/bin
        echo mine >other
        echo mine >prefix/bin/neighbour
        ln -s ../../other prefix/bin/lwasm
        echo old >prefix/bin/lwlink
        "$CLONE/tools/install" prefix
        """);
    Trial.assertToolsWork(scratch.resolve("prefix/bin"), scratch);
    assertThat(scratch.resolve("other")).hasContent("mine");
    assertThat(scratch.resolve("prefix/bin/neighbour")).hasContent("mine");
  }

  @Test
  void everyoneMayUseWhatAPrivateAccountInstalls() {
    shell.output("umask 077; chmod -R go-rwx \"$CLONE\"; \"$CLONE/tools/install\" prefix");
    assertThat(shell.output("find prefix ! -type l ! -perm -004")).isEmpty();
    assertThat(shell.output("find -L prefix/bin ! -perm -005")).isEmpty();
  }

  @Test
  void aPrefixThatCannotBeMadeIsAnError() throws IOException {
    Files.writeString(scratch.resolve("file"), "");
    Shell.Result result = shell.run("\"$CLONE/tools/install\" file");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("cannot write to file/bin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--prefix=x", "a b"})
  void needsExactlyOnePrefix(String arguments) {
    Shell.Result result = shell.run("\"$CLONE/tools/install\" " + arguments);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).startsWith("usage: tools/install PREFIX");
  }
}
