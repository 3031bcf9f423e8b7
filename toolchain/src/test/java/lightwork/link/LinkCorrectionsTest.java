package lightwork.link;

import static lightwork.support.Part.bss;
import static lightwork.support.Part.constant;
import static lightwork.support.Part.section;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightwork.cli.JvmMain;
import lightwork.object.OperatorCode;
import lightwork.object.Term;
import lightwork.support.MemoryFolder;
import lightwork.support.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of docs/reference/corrections.md that concern lwlink. */
class LinkCorrectionsTest {
  private final MemoryFolder files = new MemoryFolder().object("a.o", section("code", 0xA1));

  @Test
  void detachedArgumentIsTheNextPlainWord() {
    MemoryFolder given = MemoryFolder.corrected("lwlink-detached-argument-after-files");
    assertThat(given.fail("lwlink out.bin -o main.o sub.o")).contains("cannot read out.bin");
    assertThat(given.succeed("lwlink main.o sub.o -o out.bin").hex("out.bin"))
        .isEqualTo("00 00 0E 20 00 11 12 8E 20 0C 17 00 03 7C 20 10 39 68 69 FF 00 00 20 00");
  }

  @Test
  void doubleDashEndsTheOptions() {
    files.object("-odd.o", section("code", 7)).succeed("lwlink -r -- -odd.o");
    assertThat(files.hex("a.out")).isEqualTo("07");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o ./a.o", "-m a.o", "--debug-info=a.o", "-o x.lnk", "-o libx.a"})
  void noInputIsOverwritten(String option) {
    files.put("x.lnk", "section *").succeed("lwar -c libx.a");
    assertThat(files.fail("lwlink -s x.lnk -L. -lx a.o " + option)).contains("destroy the input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing.o", "-e nowhere"})
  void failedLinkKeepsTheOldFilesAndCallsThemStale(String fault) {
    files.put("a.out", "old").put("a.map", "old");
    assertThat(files.fail("lwlink -m a.map a.o " + fault))
        .contains("a.out and a.map are now stale");
  }

  @Test
  void mapThatCannotBeCreatedFailsTheLink(@TempDir Path folder) throws IOException {
    Files.write(
        folder.resolve("sub.o"),
        MemoryFolder.corrected("unwritable-link-map").files().get("sub.o"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> words = List.of("lwlink", "-o", "out.bin", "-m", "no-folder/out.map", "sub.o");
    assertThat(JvmMain.run(words, folder, InputStream.nullInputStream(), out, err)).isEqualTo(1);
    assertThat(err.toString()).contains("cannot write no-folder/out.map");
    assertThat(out.size()).isZero();
    assertThat(folder.toFile().list()).containsExactly("sub.o");
  }

  @Test
  void termFiveIsTheAddressOfItsSection() {
    files.object("b.o", section("code", 0, 0).fill(0, new Term(Term.SECTION_ADDRESS, 0, "")));
    assertThat(files.succeed("lwlink a.o b.o").hex("a.out")).contains("A1 20 01 FF");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void scriptMayStartWithByteOrderMark(String encoding) {
    files.put("x.lnk", "\uFEFFsection code load 1234\r\n".getBytes(Charset.forName(encoding)));
    assertThat(files.succeed("lwlink -s x.lnk a.o").hex("a.out")).startsWith("00 00 01 12 34 A1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lwlink", "lwar"})
  void versionNamesBothProducts(String tool) {
    assertThat(files.run(tool + " -Wall --version").output())
        .startsWith(tool + " from lwtools 4.25 (Lightwork ");
  }

  @Test
  void relocationInBssOrConstantSectionIsEvaluatedAndStoresNothing() {
    Part code = section("code", 0, 0).needs(0, "k");
    files.object(
        "b.o", bss("bss", 2).needs(0, "k"), constant("c").export("k", 0x1234).needs(9, "k"), code);
    assertThat(files.succeed("lwlink -r b.o").hex("a.out")).isEqualTo("12 34");
    files.object("b.o", bss("bss", 2).needs(0, "nowhere"));
    assertThat(files.fail("lwlink b.o")).contains("undefined symbol nowhere");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 0x4000, 0xFFFF})
  void relocationBeyondItsSectionIsAnError(int offset) {
    files.object("b.o", section("code", 0, 0).fill(offset, Term.integer(1)));
    files.put("x.lnk", "sectopt code padafter 1,2\nsection code");
    assertThat(files.fail("lwlink -s x.lnk b.o")).contains("the section has only 2 bytes");
  }

  @Test
  void moduleNameEndsWithItsSection() {
    files.object("b.o", section("__os9", 'h', 'i'), section("code", 0x39).export("__start", 0));
    byte[] module = files.succeed("lwlink -f os9 b.o").files().get("a.out");
    assertThat(module).hasSize(19).containsSequence(0x39, 'h', (byte) ('i' | 0x80));
  }

  @Test
  void lastPaddingForNameWins() {
    files.put("x.lnk", "sectopt code padafter 1,1\nsectopt code padafter 2\nsection code");
    assertThat(files.succeed("lwlink -r -s x.lnk a.o").hex("a.out")).isEqualTo("A1 02");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sectopt code",
        "sectopt",
        "define basesympat %s%s",
        "define lensympat %d",
        "define lensympat x%"
      })
  void incompleteOrUnsafeScriptLineIsAnError(String line) {
    assertThat(files.put("x.lnk", line).fail("lwlink -s x.lnk a.o")).contains("error: x.lnk:1: ");
  }

  @Test
  void paddingOnLargeBssOnlyAddsToItsSize() {
    files.object("b.o", bss("bss", 60000)).put("x.lnk", "sectopt bss padafter 1,2\nsection bss");
    assertThat(files.run("lwlink -r -m- -s x.lnk b.o").output()).contains("length EA62");
    assertThat(files.files().get("a.out")).isEmpty();
  }

  @Test
  void lowestIntegerDividedByMinusOneWraps() {
    assertThat(Arithmetic.apply(OperatorCode.DIVIDE, Integer.MIN_VALUE, -1))
        .isEqualTo(Integer.MIN_VALUE);
    assertThat(Arithmetic.apply(OperatorCode.MODULO, Integer.MIN_VALUE, -1)).isZero();
  }
}
