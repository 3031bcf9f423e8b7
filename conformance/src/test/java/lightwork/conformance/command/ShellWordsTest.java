package lightwork.conformance.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellWordsTest {
  @Test
  void quotesAndBackslashesKeepAWordTogether() {
    assertThat(ShellWords.split(" a\t'b c'd \"e \\\" \\n\" f\\ g '' '\\' $h"))
        .containsExactly("a", "b cd", "e \" \\n", "f g", "", "\\", "$h");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a 'b", "a \"b", "a\\", "\"a\\\""})
  void anOpenQuoteIsRefused(String line) {
    assertThatIllegalArgumentException().isThrownBy(() -> ShellWords.split(line));
  }

  @Test
  void joinedWordsSplitBackIntoTheSame() {
    List<String> words = List.of("lwasm", "-DF=$10", "it's", "", "two words");
    assertThat(ShellWords.split(ShellWords.join(words))).isEqualTo(words);
  }
}
