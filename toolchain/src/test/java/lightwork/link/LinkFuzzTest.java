package lightwork.link;

import java.util.List;
import java.util.Random;
import lightwork.support.Fuzzer;
import lightwork.support.Fuzzer.Trial;
import lightwork.support.MemoryFolder;
import lightwork.support.Part;
import lightwork.text.Text;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(
    tries = Fuzzer.SEEDS,
    shrinking = ShrinkingMode.OFF,
    edgeCases = EdgeCasesMode.NONE)
class LinkFuzzTest {
  private static final List<String> SCRIPT_WORDS =
      List.of(
          " ",
          "\t",
          "\n",
          "\r",
          ",",
          "%",
          "%s",
          "*",
          "$",
          "-",
          "0x",
          "FFFFFFFF",
          "80000000",
          "\0",
          "\032",
          "\377\376",
          "\376\377",
          "\357\273\277",
          "\302\240",
          "\330",
          "load",
          "high",
          " run ",
          "\nlimit ",
          "\nsection code\n",
          "\nsectopt ",
          "\nentry ",
          "\ndefine basesympat ");
  private static final List<String> BINARY_WORDS =
      List.of(
          "\0",
          "\0\0",
          "\377\377",
          "\200\0",
          "\177\377\377\377",
          "\377\377\377\377",
          "\0\0\0\0",
          "\1",
          "\2",
          "\4\4",
          "\4\5",
          "\4\377",
          "\5",
          "\377\1",
          "\2put\0",
          "\3here\0",
          "../",
          "/",
          "LWAR1V",
          "LWOBJ16\0",
          "__os9\0");

  @Property(seed = "6809")
  void damagedScriptsAreLinkedOrRefused(@ForAll long seed) {
    Fuzzer.run(
        seed,
        random -> {
          byte[] script = Text.bytes(new RandomInputs(random).script());
          MemoryFolder files =
              sound(random).put("x.lnk", Fuzzer.mutate(script, random, SCRIPT_WORDS));
          return new Trial(files, link(random) + " -s x.lnk main.o -L. -lc -l:other.o");
        });
  }

  @Property(seed = "6309")
  void damagedObjectsAreReadOrRefused(@ForAll long seed) {
    Fuzzer.run(
        seed,
        random -> {
          RandomInputs inputs = new RandomInputs(random);
          byte[] object = Fuzzer.mutate(inputs.object(), random, BINARY_WORDS);
          List<String> commands =
              List.of(
                  "lwobjdump x.o",
                  link(random) + " x.o main.o other.o",
                  link(random) + " -L. -l:x.o -lc main.o");
          return new Trial(sound(random).put("x.o", object), inputs.oneOf(commands));
        });
  }

  @Property(seed = "6847")
  void damagedArchivesAreReadOrRefused(@ForAll long seed) {
    Fuzzer.run(
        seed,
        random -> {
          RandomInputs inputs = new RandomInputs(random);
          byte[] archive = Fuzzer.mutate(inputs.archive(3), random, BINARY_WORDS);
          List<String> commands =
              List.of(
                  "lwar -l x.a",
                  "lwar -x x.a",
                  "lwar -xn x.a a.o b",
                  "lwar -Wall -a x.a main.o",
                  "lwar -rn x.a main.o",
                  "lwar -Wall -rm libc.a x.a",
                  link(random) + " main.o x.a",
                  link(random) + " main.o -L. -l:x.a");
          return new Trial(sound(random).put("x.a", archive), inputs.oneOf(commands));
        });
  }

  /** Inputs in which every name is exported at least once. */
  private static MemoryFolder sound(Random random) {
    RandomInputs inputs = new RandomInputs(random);
    Part main = Part.zeros("code", 2).needs(0, inputs.oneOf(RandomInputs.SYMBOLS));
    RandomInputs.SYMBOLS.forEach(name -> main.export(name, 1));
    return new MemoryFolder()
        .object("main.o", main)
        .put("other.o", inputs.object())
        .put("libc.a", inputs.archive(1));
  }

  private static String link(Random random) {
    LinkFormat format = LinkFormat.values()[random.nextInt(LinkFormat.values().length)];
    String style = List.of("text", "json", "lwtools").get(random.nextInt(3));
    return "lwlink -m- --size-report --debug-info=x.json -f"
        + format.word()
        + " --error-format="
        + style;
  }
}
