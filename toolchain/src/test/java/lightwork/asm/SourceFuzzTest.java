package lightwork.asm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lightwork.asm.program.Format;
import lightwork.asm.program.Pragma;
import lightwork.support.Fuzzer;
import lightwork.support.Fuzzer.Trial;
import lightwork.support.MemoryFolder;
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
class SourceFuzzTest {
  private static final List<String> WORDS =
      List.of(
          ("\t|\n|\n\n|\r|\0|\032|\302\240|\342\200\234| |,|;|;.|;.E:6|:|=|*|.|<|>|<<|[|]|(|)|{|}|\\|\\1|\\*|\"|'|#|$|@|?|??|!|-|+|/0"
                  + "|%(a)|$7FFFFFFF|$80000000|65535|-1|?rts|,pcr|,w|\n endm\n|\n else\n|\n endc\n|\n endstruct\n|\n exitm\n"
                  + "|\n reorg\n|\n emod\n|\n endsection\n|\n section main\n|\n phase |\n assert |\n org |\n include main.asm\n")
              .split("\\|"));

  private static final List<String> REPORTS =
      List.of(
          ("-lout.lst -s|-l --listcol=1,8,16,32|-mout.map --symbol-dump|--depend -l -s|-P"
                  + "|--debug-info=out.json --depfile=out.d|--size-report|-Wall|-Wall -Werror|--error-format=json|--no-output -l")
              .split("\\|"));

  private static final List<byte[]> SOURCES = goldenSources();

  private static List<byte[]> goldenSources() {
    try (Stream<Path> paths = Files.walk(Path.of("..", "golden"))) {
      List<byte[]> sources = new ArrayList<>();
      for (Path path : paths.filter(p -> p.toString().endsWith(".asm")).sorted().toList()) {
        if (Files.size(path) < 2000) {
          sources.add(Files.readAllBytes(path));
        }
      }
      return sources;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Trial trial(Random random, byte[] source, String options) {
    MemoryFolder files = new MemoryFolder().put("main.asm", source).put("a.bin", "0123456789");
    String report = REPORTS.get(random.nextInt(REPORTS.size()));
    return new Trial(files, "lwasm " + options + " " + report + " main.asm");
  }

  private static String pragma(Random random) {
    return Pragma.allNames().get(random.nextInt(Pragma.allNames().size()));
  }

  @Property(seed = "6809")
  void damagedSourcesAreAssembledOrRefused(@ForAll long seed) {
    Fuzzer.run(
        seed,
        random -> {
          byte[] source = Fuzzer.mutate(SOURCES.get(random.nextInt(SOURCES.size())), random, WORDS);
          Format format =
              random.nextBoolean()
                  ? Format.OBJ
                  : Format.values()[random.nextInt(Format.values().length)];
          return trial(
              random, source, "-f" + format.word() + " -p" + pragma(random) + "," + pragma(random));
        });
  }

  @Property(seed = "6309")
  void tangledProgramsAreAssembledOrRefused(@ForAll long seed) {
    Fuzzer.run(
        seed,
        random -> {
          RandomProgram program = new RandomProgram(random);
          return trial(random, Text.bytes(program.source()), program.options());
        });
  }
}
