package lightwork.link;

import static lightwork.object.Term.external;
import static lightwork.object.Term.operator;
import static lightwork.support.Part.archive;
import static lightwork.support.Part.member;
import static lightwork.support.Part.section;
import static lightwork.support.Part.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import lightwork.object.OperatorCode;
import lightwork.object.Term;
import lightwork.support.MemoryFolder;
import lightwork.support.Part;
import org.junit.jupiter.api.Test;

/** The corners of docs/reference/diagnostics.md#the-lwtools-style that no scenario pins. */
class LwtoolsStyleTest {
  private static final String LINK = "lwlink --error-format=lwtools -Wno-all -s x.lnk ";
  private static final Term PLUS = operator(OperatorCode.PLUS);
  private static final String PASSED =
      "Symbol put found in section spare (spare.o) which is not going to be included\n";

  private final byte[] spare = Part.object(section("spare", 1).export("put", 0));
  private final MemoryFolder files =
      new MemoryFolder()
          .put("x.lnk", "section code")
          .put("spare.o", spare)
          .object("put.o", section("code", 2).export("put", 0))
          .object("main.o", zeros("code", 4).needs(0, "put").needs(2, "put"));

  @Test
  void conditionsComeInTheirOrder() {
    files.put("x.lnk", "sectopt none padafter 0\nsection none\nsection code\nentry go");
    files.put("libz.a", archive()).object("a.o", zeros("code", 2).needs(0, "gone"));
    assertThat(files.fail(LINK + "a.o -L. -lz"))
        .isEqualTo(
            """
            Warning: library -lz (0) does not resolve any symbols
            Warning: no instances of section listed in link script: none
            External symbol go not found
            Cannot resolve exec address 'go'
            External symbol gone not found in a.o:code
            Incomplete reference at a.o:code+00
            """);
  }

  @Test
  void exportThatIsPassedOverIsNamedForEachUseOfALinkThatSucceeds() {
    assertThat(files.warnings(LINK + "-r main.o spare.o put.o")).isEqualTo(PASSED + PASSED);
    assertThat(files.hex("a.out")).isEqualTo("00 04 00 04 02");
    files.succeed(LINK + "main.o put.o spare.o");
  }

  @Test
  void exportIsPassedOverAgainWhenTheSearchLeavesItsArchive() {
    byte[] user = Part.object(zeros("code", 2).needs(0, "put"));
    files.put("all.a", archive(member("user.o", user), member("spare.o", spare)));
    assertThat(files.warnings(LINK + "all.a put.o")).isEqualTo(PASSED + PASSED);
  }

  @Test
  void secondSearchPassesOverTheExportAgain() {
    Term base = new Term(Term.SECTION_ADDRESS, 0, "");
    files.object("a.o", zeros("code", 2).fill(0, external("put"), base, PLUS));
    String lines = PASSED + "External symbol put not found in a.o:code\n";
    assertThat(files.fail(LINK + "a.o spare.o"))
        .isEqualTo(lines + lines + "Incomplete reference at a.o:code+00\n");
  }

  @Test
  void relocationsGoByOffsetAndOnceThoughTheSectionIsPlacedTwice() {
    files.put("x.lnk", "section code\nsection code");
    files.object("a.o", zeros("code", 4).needs(2, "b").needs(0, "a"));
    assertThat(files.fail(LINK + "a.o").lines())
        .containsExactly(
            "External symbol a not found in a.o:code",
            "Incomplete reference at a.o:code+00",
            "External symbol b not found in a.o:code",
            "Incomplete reference at a.o:code+02");
  }

  @Test
  void nameCannotBreakItsLine() {
    files.object("a.o", zeros("code", 2).needs(0, "a\nb"));
    assertThat(files.fail(LINK + "a.o")).startsWith("External symbol a\\x0Ab not found in");
  }

  @Test
  void everyRelocationIsNamedUpToALimitOnTheText() {
    Part many = zeros("code", 4000);
    Part wordy = zeros("code", 4000);
    for (int i = 0; i < 2000; i++) {
      many.needs(2 * i, "gone");
      wordy.needs(2 * i, "x".repeat(5000));
    }
    files.object("many.o", many).object("wordy.o", wordy);
    assertThat(files.fail(LINK + "many.o")).hasLineCount(4000);
    assertThat(files.fail(LINK + "wordy.o wordy.o"))
        .hasSizeLessThan(9 << 20)
        .endsWith("at their limit of 8 MiB\n");
  }
}
