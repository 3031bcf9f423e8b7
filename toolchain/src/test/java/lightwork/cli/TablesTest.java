package lightwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import lightwork.api.Assembler;
import lightwork.api.Linker;
import lightwork.asm.program.Format;
import lightwork.asm.program.Pragma;
import lightwork.diag.NamedWarning;
import lightwork.link.LinkFormat;
import org.junit.jupiter.api.Test;

/** Tables that must agree, or fit a word of bits, where the compiler cannot tell. */
class TablesTest {
  @Test
  void eachPragmaHasABitOfItsOwn() {
    assertThat(Arrays.stream(Pragma.values()).map(Pragma::bit))
        .as("a set of pragmas is an int; widen it before adding more")
        .doesNotHaveDuplicates();
  }

  @Test
  void theNamedWarningsFitALong() {
    assertThat(NamedWarning.values().length).isLessThanOrEqualTo(Long.SIZE);
  }

  @Test
  void theCommandLineAndTheApiOfferEachFormatOfTheAssembler() {
    assertThat(AssemblerOption.FORMAT.spec().choices().stream().map(Format::named))
        .containsExactlyInAnyOrder(Format.values());
    assertThat(names(Assembler.Format.values())).hasSameElementsAs(names(Format.values()));
  }

  @Test
  void theCommandLineAndTheApiOfferEachFormatOfTheLinker() {
    assertThat(Arrays.stream(LinkFormat.values()).map(LinkFormat::word))
        .isSubsetOf(LinkOption.FORMAT.spec().choices());
    assertThat(names(Linker.Format.values())).hasSameElementsAs(names(LinkFormat.values()));
  }

  private static List<String> names(Enum<?>[] values) {
    return Arrays.stream(values).map(Enum::name).toList();
  }
}
