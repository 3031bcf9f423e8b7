package lightwork.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import lightwork.cli.Help;
import lightwork.cli.Tool;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseArchiveIT {
  private static final String NAME = "lightwork-" + Help.VERSION;
  private static final Path TAR = Path.of("target", NAME + ".tar.gz").toAbsolutePath();
  private static final Path ZIP = Path.of("target", NAME + ".zip").toAbsolutePath();

  @TempDir Path scratch;

  private Path unpack(String command, Path archive) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "my downloads");
    new Shell(folder).output(command + " \"$1\"", archive);
    return folder.resolve(NAME);
  }

  @Test
  void theToolsAndTheJavaLaunchersWorkWhereverItIsUnpacked() throws IOException {
    Path release = unpack("tar -xzf", TAR);
    Trial.assertToolsWork(release.resolve("bin"), scratch);
    Trial.assertToolsWork(release.resolve("share/lightwork"), scratch);
  }

  @Test
  void eachToolHasAManPageCompletionsAndAWindowsLauncher() throws IOException {
    Path share = unpack("tar -xzf", TAR).resolve("share");
    for (Tool tool : Tool.values()) {
      String name = tool.word();
      assertThat(share.resolve("man/man1/" + name + ".1")).isNotEmptyFile();
      assertThat(share.resolve("bash-completion/completions/" + name)).isNotEmptyFile();
      assertThat(share.resolve("zsh/site-functions/_" + name)).isNotEmptyFile();
      assertThat(share.resolve("lightwork/" + name + ".cmd"))
          .content()
          .contains("-jar \"%~dp0lightwork.jar\" " + name + " %*\r\n");
    }
    assertThat(share.resolve("doc/lightwork/docs/README.md")).isNotEmptyFile();
  }

  @Test
  void theZipHoldsTheSameAsTheTar() throws IOException {
    assumeTrue(Shell.has("unzip"));
    Path zip = unpack("unzip -q", ZIP);
    assertThat(new Shell(zip).output("diff -r . \"$1\"", unpack("tar -xzf", TAR))).isEmpty();
    Trial.assertToolsWork(zip.resolve("bin"), scratch);
  }

  @Test
  void entriesDoNotShowWhenOrByWhomTheyWereBuilt() throws IOException {
    List<TarArchiveEntry> entries = new ArrayList<>();
    try (var in = new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(TAR)))) {
      for (TarArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        entries.add(entry);
      }
    }
    Instant first = entries.get(0).getModTime().toInstant();
    assertThat(first).isBefore(Files.getLastModifiedTime(TAR).toInstant().minusSeconds(86400));
    assertThat(entries)
        .allSatisfy(
            entry -> {
              assertThat(entry.getModTime().toInstant()).isEqualTo(first);
              assertThat(entry.getLongUserId()).isZero();
              assertThat(entry.getMode() & 0777).isIn(0644, 0755);
            });
  }
}
