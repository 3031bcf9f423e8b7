package lightwork.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lightwork.support.MemoryFolder;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SeparateAssemblyTest {
  private static final List<String> SECTIONS = List.of("code", "data");

  /** P and Q stand for labels, and N for a number. No size is left to the assembler. */
  private static final List<String> FORMS =
      List.of(
          "nop",
          "fcb N",
          "rmb 3",
          "jsr >P",
          "ldx #P+N",
          "lda <P&255",
          "ldb #P/256",
          "lbsr P",
          "lbne P-N",
          "leax >P,pcr",
          "ldd [>P,pcr]",
          "lda >P+N,y",
          "jmp [P]",
          "fdb P,Q,*",
          "fdb P-Q",
          "fdb P+Q+N",
          "fdb P+P",
          "fdb N*P-Q",
          "fdb P*Q+Q",
          "fdb (P+N)/2",
          "fdb P|Q",
          "fdb P^N",
          "fdb -P",
          "fdb ~Q",
          "fcb P%256,Q&15");

  record Line(int object, String section, String form, int first, int second, int number) {
    String source(int index, int count) {
      String operation =
          form.replace("P", "l" + first % count)
              .replace("Q", "l" + second % count)
              .replace("N", Integer.toString(number));
      return "l" + index + " " + operation + "\n";
    }
  }

  @Provide
  Arbitrary<List<Line>> programs() {
    Arbitrary<Integer> small = Arbitraries.integers().between(0, 255);
    return Combinators.combine(
            Arbitraries.integers().between(0, 2),
            Arbitraries.of(SECTIONS),
            Arbitraries.of(FORMS),
            small,
            small,
            small)
        .as(Line::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(40);
  }

  @Property(seed = "1979", tries = 150, edgeCases = EdgeCasesMode.NONE)
  void linkedObjectsEqualTheProgramAssembledWhole(
      @ForAll("programs") List<Line> lines, @ForAll @IntRange(max = 0xF000) int origin) {
    MemoryFolder files = new MemoryFolder();
    StringBuilder whole = new StringBuilder(" org " + origin + "\n");
    for (String section : SECTIONS) {
      for (int object = 0; object < 3; object++) {
        whole.append(source(lines, object, section));
      }
    }
    files.put("whole.asm", whole.toString()).succeed("lwasm -Wno-all -r -o whole.bin whole.asm");

    for (int object = 0; object < 3; object++) {
      StringBuilder part = new StringBuilder(" pragma undefextern,export\n");
      for (String section : SECTIONS) {
        part.append(" section " + section + "\n" + source(lines, object, section));
      }
      files.put("part.asm", part.toString());
      files.succeed("lwasm -Wno-all --obj -o " + object + ".o part.asm");
    }
    files.put("x.lnk", "section code load " + Integer.toHexString(origin) + "\nsection data");
    files.succeed("lwar -c rest.a 1.o 2.o").succeed("lwlink -r -s x.lnk -o linked.bin 0.o rest.a");

    assertThat(files.hex("linked.bin")).isEqualTo(files.hex("whole.bin"));
  }

  private static String source(List<Line> lines, int object, String section) {
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).object() == object && lines.get(i).section().equals(section))
        .mapToObj(i -> lines.get(i).source(i, lines.size()))
        .collect(Collectors.joining());
  }
}
