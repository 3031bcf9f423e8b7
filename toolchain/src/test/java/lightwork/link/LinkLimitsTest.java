package lightwork.link;

import static lightwork.support.Part.archive;
import static lightwork.support.Part.member;
import static lightwork.support.Part.section;
import static lightwork.support.Part.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import lightwork.object.Allowance;
import lightwork.object.Member;
import lightwork.support.MemoryFolder;
import lightwork.support.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The limits of docs/reference/diagnostics.md#limits-of-the-linker-and-archiver, and large inputs
 * that are within them.
 */
@Timeout(30)
class LinkLimitsTest {
  private static final int MANY = 50_000;

  private final MemoryFolder files = new MemoryFolder().object("a.o", section("code", 7));

  @Test
  void archivesNestUpToTheLimit() {
    byte[] nested = files.files().get("a.o");
    for (int i = 0; i < InputReader.NESTING_LIMIT; i++) {
      nested = archive(member("inner", nested));
    }
    assertThat(files.put("x.a", nested).succeed("lwlink -r x.a").hex("a.out")).isEqualTo("07");
    files.put("x.a", archive(member("inner", nested)));
    assertThat(files.fail("lwlink x.a")).contains("x.a holds archives", "limit of 32 levels");
  }

  @Test
  void inputsCountTogether() {
    files.put("big", new byte[33 << 20]);
    assertThat(files.fail("lwar -c x.a big big")).contains("inputs together pass the limit of 64");
  }

  @Test
  void linkerTakesLessInputThanTheArchiver() {
    files.put("x.o", Arrays.copyOf(files.files().get("a.o"), 16 << 20)).succeed("lwlink x.o x.o");
    assertThat(files.fail("lwlink x.o x.o a.o")).contains("with a.o", "limit of 32 MiB");
  }

  @Test
  void memberWhoseNameCannotBeAPathIsNotExtracted() {
    files.put("x.a", archive(member("x".repeat(1 << 20), new byte[1])));
    assertThat(files.fail("lwar -x x.a")).contains("has 1048576 bytes").hasSizeLessThan(400);
  }

  @Test
  void archiveThatCouldNotBeReadBackIsRefused() {
    files.put("big", new byte[64 << 20]);
    assertThat(files.fail("lwar -c x.a big")).contains("x.a would have 67108879 bytes");
  }

  @Test
  void recordsAreCountedOverAllInputs() {
    files.put("x.o", "LWOBJ16\0code\0" + "\1".repeat(Allowance.LIMIT / 2) + "\0".repeat(7));
    files.succeed("lwlink x.o");
    assertThat(files.fail("lwlink x.o x.o")).contains("limit of 1000000 members, sections");
  }

  @Test
  void layoutIsLimited() {
    files.put("x.lnk", "section code\n".repeat(Layout.ENTRY_LIMIT + 1));
    assertThat(files.fail("lwlink -s x.lnk a.o")).contains("limit of 125000 entries");
  }

  @Test
  void scriptIsLimited() {
    files.put("x.lnk", "\n".repeat(ScriptReader.LINE_LIMIT + 1));
    assertThat(files.fail("lwlink -s x.lnk a.o")).contains("limit of 1000000 lines");
  }

  @Test
  void paddingThatMultipliesIsRefusedBeforeItIsMade() {
    files.put("x.lnk", "sectopt code padafter 1\n" + "section code\n".repeat(MANY));
    assertThat(files.fail("lwlink -s x.lnk a.o")).contains("larger than the limit of 128 MiB");
  }

  @Test
  void messagesAreLimitedInNumberAndLength() {
    files.put("x.lnk", "x".repeat(1 << 20) + "\nx".repeat(MANY));
    assertThat(files.fail("lwlink -s x.lnk a.o"))
        .endsWith("stopped at the limit of 1000 errors\n")
        .hasSizeLessThan(1 << 18);
    files.put("x.lnk", "sectopt none padafter 1\n" + "section none\n".repeat(MANY) + "section *");
    assertThat(files.warnings("lwlink -s x.lnk a.o")).hasLineCount(1001);
  }

  @Test
  void membersThatEachNeedTheOneBeforeAreFoundWithoutRoundsOfSearch() {
    Member[] members = new Member[MANY];
    for (int i = 0; i < MANY; i++) {
      Part code = zeros("code", 2).export("f" + i, 0).export("all", 0);
      members[i] = member("m", Part.object(code.needs(0, i == 0 ? "all" : "f" + (i - 1))));
    }
    files.put("libx.a", archive(members));
    files.object("main.o", zeros("code", 2).needs(0, "f" + (MANY - 1)));
    files.succeed("lwlink -Wno-all -r main.o -L. -lx");
    assertThat(files.files().get("a.out")).hasSize(2 * MANY + 2);
  }

  @Test
  void manyWildcardsAndSectionNamesDoNotMultiply() {
    files.object(
        "x.o", IntStream.range(0, MANY).mapToObj(i -> zeros("s" + i, 1)).toArray(Part[]::new));
    files.put("x.lnk", "section *\n".repeat(MANY)).succeed("lwlink -r -s x.lnk x.o");
    assertThat(files.files().get("a.out")).hasSize(MANY);
  }
}
