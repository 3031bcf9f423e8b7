package lightwork.link;

import static lightwork.support.Part.bss;
import static lightwork.support.Part.constant;
import static lightwork.support.Part.section;
import static lightwork.support.Part.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The named warnings of docs/reference/warnings.md#lwlink, and their near misses. */
class LinkWarningsTest {
  private final MemoryFolder files =
      new MemoryFolder()
          .object("main.o", zeros("code", 2).export("__start", 0).needs(0, "put"))
          .object("a.o", section("code", 1).export("put", 0))
          .object("b.o", section("code", 2).export("put", 0))
          .object("two.o", zeros("a", 2), zeros("b", 2), section("empty"), constant("k"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          duplicate-export | main.o a.o b.o |
          unplaced-section | -s x.lnk two.o | section a
          placed-twice     | --section-base=code=4000 a.o |
          section-overlap  | -s x.lnk two.o | section a load 1000/section b load 1001
          section-overlap  | -s x.lnk two.o | section a load 1001/section b load 1000
          address-overflow | -s x.lnk two.o | section * load FFFD
          address-overflow | -s x.lnk two.o | section * high 3
          ignored-setting  | -s x.lnk two.o | section * load $4000
          ignored-setting  | -s x.lnk two.o | section */pad 2
          ignored-setting  | -s x.lnk two.o | section */stacksize 100
          ignored-setting  | -s x.lnk --section-base=a=1 two.o | section *
          ignored-setting  | --section-base=a=$100 two.o |
          """)
  void warningIsOneTaggedLineThatChangesNothing(String name, String arguments, String script) {
    files.put("x.lnk", script == null ? "" : script.replace('/', '\n'));
    assertThat(files.fail("lwlink -Werror " + arguments)).contains("error: ", "[-W" + name + "]");
    assertThat(files.warnings("lwlink " + arguments))
        .startsWith("lwlink: warning: ")
        .endsWith(" [-W" + name + "]\n")
        .hasLineCount(1);
    files.succeed("lwlink -o quiet -Wno-" + name + " " + arguments);
    assertThat(files.hex("quiet")).isEqualTo(files.hex("a.out"));
  }

  @Test
  void duplicateThatOnlyItsOwnersUseIsNoWarning() {
    files.object("own.o", zeros("code", 2).export("put", 0).needs(0, "put"));
    files.succeed("lwlink own.o a.o b.o");
  }

  @Test
  void duplicateInMemberThatIsNotLinkedIsNoWarning() {
    files.succeed("lwar -c libx.a a.o b.o").succeed("lwlink main.o -L. -lx");
  }

  @Test
  void sectionsMayTouchEachOtherAndBothEndsOfMemory() {
    files.put("x.lnk", "section * load FFFC").succeed("lwlink -s x.lnk two.o");
    files.put("x.lnk", "section * high 4").succeed("lwlink -s x.lnk two.o");
  }

  @Test
  void emptySectionMayBePlacedTwice() {
    files.put("x.lnk", "section *\nsection empty load 1").succeed("lwlink -s x.lnk two.o");
  }

  @Test
  void moduleDataIsComparedOnlyWithModuleData() {
    files.object("data.o", bss("bss", 100), bss(".bss", 1), section("__os9", 'x'));
    files.succeed("lwlink -f os9 main.o a.o data.o");
    files.put("x.lnk", "section code\nsection bss load 0\nsection .bss load 63");
    assertThat(files.warnings("lwlink -f os9 -s x.lnk main.o a.o data.o"))
        .contains("section .bss of data.o at $0063..$0063 overlaps section bss")
        .hasLineCount(1);
  }
}
