package lightwork.asm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.stream.Stream;
import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFilesTest {
  private static final String CLEAN = "start lda #1 ; café\nx@ nop\n\nx@ bra start\n";

  static Stream<Named<byte[]>> savedForms() {
    return Stream.of(
        named("CR LF", CLEAN.replace("\n", "\r\n").getBytes(UTF_8)),
        named("CR", CLEAN.replace("\n", "\r").getBytes(UTF_8)),
        named("no last line ending", CLEAN.strip().getBytes(UTF_8)),
        named("UTF-8 with a mark", ("\uFEFF" + CLEAN).getBytes(UTF_8)),
        named("UTF-16LE with a mark", ("\uFEFF" + CLEAN).getBytes(UTF_16LE)),
        named("UTF-16BE with a mark", ("\uFEFF" + CLEAN).getBytes(UTF_16BE)),
        named("UTF-16LE without a mark", CLEAN.getBytes(UTF_16LE)),
        named("UTF-16BE without a mark", CLEAN.getBytes(UTF_16BE)),
        named("ISO 8859-1", CLEAN.getBytes(ISO_8859_1)),
        named("Ctrl-Z on the last line", (CLEAN.strip() + "\032").getBytes(UTF_8)),
        named("Ctrl-Z as the last line", (CLEAN + "\032").getBytes(UTF_8)),
        named("padded with Ctrl-Z", (CLEAN + "\032".repeat(40)).getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aFileGivesTheSameBytesHoweverItWasSaved(byte[] content) {
    MemoryFolder files = new MemoryFolder().put("a.asm", content).put("b.asm", " include a.asm\n");
    assertThat(files.succeed("lwasm -r a.asm").hex("a.out")).isEqualTo("86 01 12 20 FB");
    assertThat(files.succeed("lwasm -r b.asm").hex("a.out")).isEqualTo("86 01 12 20 FB");
  }

  @Test
  void aQuoteOfALegacyCodePageIsNamed() {
    assertThat(new MemoryFolder().put("a.asm", " fcc \223Hi\224\n").fail("lwasm a.asm"))
        .startsWith("a.asm(1) : ERROR : Bad operand: a typographic quote ($93)");
  }

  @Test
  void typographicCharactersInStringsAndCommentsAreOrdinaryBytes() {
    MemoryFolder files = Sources.main(" fcc \"’\" ; it’s\u00A0fine");
    assertThat(files.warnings("lwasm -r -Wall main.asm")).containsOnlyOnce("[-Wodd-character]");
    assertThat(files.hex("a.out")).isEqualTo("E2 80 99");
  }
}
