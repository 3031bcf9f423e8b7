package lightwork.archive;

import static lightwork.support.Part.archive;
import static lightwork.support.Part.member;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightwork.cli.JvmMain;
import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of docs/reference/corrections.md and docs/reference/warnings.md that concern lwar. */
class ArchiverTest {
  private static final byte[] ONE = {1};

  private final MemoryFolder files =
      new MemoryFolder().put("a.o", ONE).succeed("lwar -c lib.a a.o");

  @ParameterizedTest
  @ValueSource(strings = {"-a", "-c", "-r", "-am"})
  void archiveIsNotStoredInItself(String operation) {
    assertThat(files.fail("lwar " + operation + " lib.a ./lib.a")).contains("lib.a itself");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-a lib.a", "-c lib.a", "-r lib.a", "-c new.a"})
  void missingFileChangesNothing(String operation) {
    assertThat(files.fail("lwar " + operation + " a.o gone")).contains("cannot read gone");
  }

  @Test
  void extractionDoesNotOverwriteTheArchive() {
    files.put("x.a", archive(member("first", ONE), member("./x.a", ONE)));
    assertThat(files.fail("lwar -x x.a")).contains("would overwrite the archive");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/up", "../up", "sub/../../up", "sub/../up"})
  void memberThatLeavesTheFolderIsExtractedOnlyWithoutItsPath(String name) {
    files.put("x.a", archive(member("first", ONE), member(name, ONE)));
    assertThat(files.fail("lwar -x x.a")).contains("outside the current folder");
    assertThat(files.succeed("lwar -x x.a first").files()).containsKey("first");
    assertThat(files.succeed("lwar -xn x.a").hex("up")).isEqualTo("01");
  }

  @Test
  void dotsWithinNameAreHarmless() {
    files.put("x.a", archive(member("..a..", ONE)));
    assertThat(files.succeed("lwar -x x.a").files()).containsKey("..a..");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-l", "-x", "-a", "-r"})
  void archiveThatIsCutShortIsRefused(String operation) {
    MemoryFolder given = MemoryFolder.corrected("truncated-archive");
    assertThat(given.fail("lwar " + operation + " short.a"))
        .contains("short.a is cut short", "offset " + given.files().get("short.a").length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "LWAR1"})
  void shortFileIsMergedAsAnOrdinaryMember(String content) {
    files.succeed("lwar -cm x.a lib.a").put("short", content).succeed("lwar -am x.a short");
    assertThat(files.run("lwar -l x.a").output())
        .isEqualTo("a.o: 0001 bytes\nshort: 000" + content.length() + " bytes\n");
  }

  @Test
  void replaceWithMergeCreatesTheArchive() {
    assertThat(files.succeed("lwar -rm new.a lib.a").hex("new.a")).isEqualTo(files.hex("lib.a"));
  }

  @Test
  void archiveThatCannotBeWrittenIsAnError(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("a.o"), ONE);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    List<String> words = List.of("lwar", "-c", "no-folder/x.a", "a.o");
    int status = JvmMain.run(words, folder, InputStream.nullInputStream(), printed, printed);
    assertThat(status).isEqualTo(1);
    assertThat(printed.toString()).contains("cannot write no-folder/x.a");
    assertThat(folder.toFile().list()).containsExactly("a.o");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-l", "-x"})
  void missingArchiveHasStatusTwo(String operation) {
    assertThat(files.run("lwar " + operation + " gone.a").status()).isEqualTo(2);
  }

  @Test
  void duplicateMemberIsReportedOnlyOnRequest() {
    files.succeed("lwar -Wall -r lib.a a.o").succeed("lwar -a lib.a a.o");
    files.succeed("lwar -Wall -a lib.a");
    assertThat(files.warnings("lwar -Wall -a lib.a a.o a.o"))
        .endsWith("[-Wduplicate-member]\n")
        .hasLineCount(1);
    assertThat(files.fail("lwar -Wall -Werror -rm new.a lib.a")).contains("duplicate-member");
  }

  @Test
  void nameThatMatchesNoMemberIsReported() {
    assertThat(files.warnings("lwar -x lib.a typo.o a.o"))
        .endsWith("[-Wno-such-member]\n")
        .hasLineCount(1);
    files.succeed("lwar -Wno-no-such-member -x lib.a typo.o");
  }
}
