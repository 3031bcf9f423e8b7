package lightwork.dist;

import static org.assertj.core.api.Assertions.assertThat;

import lightwork.cli.Help;
import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void theToolsShowTheVersionOfTheBuild() {
    assertThat(Shell.ROOT.resolve("pom.xml"))
        .content()
        .containsIgnoringWhitespaces(
            "<artifactId>lightwork-parent</artifactId><version>" + Help.VERSION + "</version>");
  }
}
