package lightwork.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import java.util.List;
import lightwork.api.Archive.Member;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
  private static Result<Archive> read(String bytes) {
    return Archive.read(Workspace.inMemory().with("x.a", bytes.getBytes(ISO_8859_1)), "x.a");
  }

  @Test
  void writesTheFormatOfLwar() {
    List<Member> members = List.of(Member.of("é", new byte[] {7}), Member.of("b", new byte[0]));
    assertThat(new String(Archive.of(members).orElseThrow().bytes(), ISO_8859_1))
        .isEqualTo("LWAR1V\303\251\0\0\0\0\1\7b\0\0\0\0\0\0");
  }

  @Test
  void membersThatAreReadCanBeStoredAgainWhateverTheirNames() {
    String file = "LWAR1V\377\0\0\0\0\1\7\303\251\0\0\0\0\0\0";
    List<Member> members = read(file).orElseThrow().members();
    assertThat(members).map(Member::name).containsExactly("ÿ", "é");
    assertThat(members.get(0).bytes()).containsExactly(7);
    assertThat(Archive.of(members).orElseThrow().bytes()).isEqualTo(file.getBytes(ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "!<arch>\n", "LWAR1Vname", "LWAR1Va\0\177\0\0\0"})
  void aDamagedArchiveIsADiagnostic(String file) {
    Result<Archive> result = read(file);
    assertThat(result.succeeded()).isFalse();
    assertThat(result.diagnostics().get(0).message()).contains("x.a");
  }

  @Test
  void anArchiveTooLargeToReadBackIsADiagnostic() {
    Result<Archive> result =
        Archive.of(Collections.nCopies(5000, Member.of("a", new byte[1 << 20])));
    assertThat(result.diagnostics()).map(Diagnostic::kind).containsExactly("archive-too-large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a\0b"})
  void aNameThatWouldEndTheArchiveIsRefused(String name) {
    assertThatIllegalArgumentException().isThrownBy(() -> Member.of(name, new byte[0]));
  }
}
