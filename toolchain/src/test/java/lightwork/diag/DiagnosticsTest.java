package lightwork.diag;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiagnosticsTest {
  @Test
  void aFloodOfPlainWarningsEndsInOneNoticeAndHidesNoNamedWarning() {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.choose("error");
    for (int i = 0; i < 2 * Diagnostics.LIMIT; i++) {
      diagnostics.add(ScriptProblem.PADDING_DROPPED, "code");
    }
    assertThat(diagnostics.hasErrors()).isFalse();
    diagnostics.add(ScriptProblem.DOLLAR_ADDRESS, "$10");
    assertThat(diagnostics.hasErrors()).isTrue();
    assertThat(diagnostics.all().stream().skip(Diagnostics.LIMIT).map(Diagnostic::id))
        .containsExactly("too-many-warnings", "dollar-address");
  }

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
