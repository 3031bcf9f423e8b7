package lightwork.conformance.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import lightwork.conformance.Checkout;
import lightwork.conformance.check.Check;
import lightwork.conformance.command.CommandLimits;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.ProcessImplementation;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KitIT {
  private static final Path KIT = Path.of(System.getProperty("kit"));
  private static final Instant TIME = Instant.parse(System.getProperty("kit.time"));

  @TempDir Path elsewhere;

  private Execution run(String... words) {
    List<String> line = List.of(words);
    return new ProcessImplementation(
            Map.of(words[0], line.subList(0, 1)), CommandLimits.ofSeconds(120))
        .run(line, elsewhere);
  }

  @Test
  void theKitHoldsEveryCheckAndRunsOutsideTheCheckoutWithOnlyJava() throws IOException {
    Path home = Files.createDirectory(elsewhere.resolve("a folder"));
    assertThat(run("tar", "-xzf", KIT.toString(), "-C", home.toString()).status()).isZero();
    String conform = home.resolve("lightwork-conformance/conform").toString();
    List<Check> checks = Checkout.allChecks();

    assertThat(run(conform, "--list").stdoutText()).hasLineCount(checks.size());

    Execution execution =
        run(
            "env",
            "-i",
            "PATH=/usr/bin:/bin",
            "JAVA_HOME=" + System.getProperty("java.home"),
            conform,
            "--bin=" + Checkout.BIN,
            "--name=" + checks.get(0).name(),
            "--name=golden/pragmas/every-name",
            "--name=golden/generated/links/link-1-000",
            "--html=report.html");
    assertThat(execution.stdoutText() + execution.stderrText()).isEqualTo("3 passed, 0 failed\n");
    assertThat(execution.status()).isZero();
    assertThat(elsewhere.resolve("report.html")).content().contains("3 passed, 0 failed");
  }

  @Test
  void packingAgainGivesTheSameBytes() throws IOException {
    Path again = elsewhere.resolve("again.tar.gz");
    Kit.pack(Checkout.ROOT, again, TIME);
    assertThat(Files.mismatch(again, KIT)).isEqualTo(-1);
  }

  @Test
  void theKitTellsNothingOfWhoBuiltItOrWhenAndHoldsNoToolchain() throws IOException {
    try (var gzip = new GzipCompressorInputStream(Files.newInputStream(KIT));
        var tar = new TarArchiveInputStream(gzip)) {
      assertThat(gzip.getMetaData().getModificationTime()).isZero();
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        assertThat(entry.getUserName() + entry.getGroupName()).isEmpty();
        assertThat(entry.getLastModifiedTime().toInstant()).isEqualTo(TIME);
        assertThat(entry.getName()).doesNotContain("lib/lightwork");
      }
    }
  }
}
