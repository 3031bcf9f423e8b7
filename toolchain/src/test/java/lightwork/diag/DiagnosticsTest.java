package lightwork.diag;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiagnosticsTest {
  @ParameterizedTest
  @EnumSource(NamedWarning.class)
  void everyNamedWarningCanBeTurnedOffAndOn(NamedWarning warning) {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.choose("all");
    diagnostics.choose("no-" + warning.word());
    assertThat(diagnostics.wants(warning)).isFalse();
    diagnostics.choose(warning.word());
    assertThat(diagnostics.wants(warning)).isTrue();
  }
}
