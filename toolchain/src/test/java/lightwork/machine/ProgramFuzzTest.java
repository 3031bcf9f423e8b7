package lightwork.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import lightwork.support.Fuzzer;
import lightwork.support.Fuzzer.Trial;
import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged programs, objects and test files; see docs/architecture.md#fuzzing. */
class ProgramFuzzTest {
  private static final List<String> RECORD_WORDS =
      List.of("S1", "S9", "S3", "S5", ":", "\r\n", "FF", "00", "\0", "\377", "\032", "U\2", "04");
  private static final List<String> TEST_WORDS =
      List.of(
          " test \"",
          " endtest\n",
          " each k,",
          " given ",
          " expect ",
          " keeps ",
          " allow",
          " org 0\n",
          " reorg\n",
          " raise nmi,",
          "bytes[",
          "reads[",
          "writes[",
          "console",
          "signed(",
          "]",
          ",",
          "\"",
          "\\",
          "-",
          "/0",
          "$7FFFFFFF",
          "*",
          "<",
          "q",
          "=",
          " rmb $E000\n",
          " phase 1\n");

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Fuzzer.SEEDS);
  }

  /** The disassembler loads a program as lwrun does, and ends whatever the program would do. */
  @ParameterizedTest
  @MethodSource("seeds")
  void noProgramOrObjectHurtsItsLoader(long seed) {
    MemoryFolder made =
        new MemoryFolder()
            .put("p.asm", " org $1000\ngo ldx #go\n zmb 20\n org $FFF0\n fdb go\n end go\n")
            .put("o.asm", " import e\n section c\ngo ldx #go+e\n lbsr e\n section bss\n rmb 2\n");
    List<String> formats = List.of("decb", "srec", "ihex", "obj", "dragon");
    for (String format : formats) {
      String source = format.equals("obj") ? "o.asm" : format.equals("dragon") ? "d.asm" : "p.asm";
      made.put("d.asm", " org $1000\ngo bra go\n end go\n");
      made.succeed("lwasm --format=" + format + " -o " + format + " " + source);
    }
    Fuzzer.run(
        seed,
        random -> {
          byte[] file = made.files().get(formats.get(random.nextInt(formats.size())));
          return new Trial(
              new MemoryFolder().put("in", Fuzzer.mutate(file, random, RECORD_WORDS)),
              "lwobjdump -d in");
        });
  }

  @Test
  void anyBytesRunToAnEndOrAFault() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      byte[] memory = new byte[0x10000];
      random.nextBytes(memory);
      MemoryFolder.Result result =
          new MemoryFolder()
              .put("in", memory)
              .run(
                  "lwrun --cpu=6309 --load=0 --irq=97 --max-cycles=9000 --cycles --profile=p --trace=t in");
      assertThat(result.error()).doesNotContain("internal error").endsWith(" instructions\n");
    }
  }

  @Test
  void noTestFileHurtsTheRunner() throws IOException {
    byte[] tests = Files.readAllBytes(Path.of("src/test/resources/lightwork/machine/every.test"));
    Random random = new Random(1);
    int passes = 0;
    for (int i = 0; i < 300; i++) {
      MemoryFolder files =
          new MemoryFolder()
              .put("p.asm", " org $1000\ncopy lda $FF68\n sta $FF00\n rts\nbuffer rmb 8\n")
              .put("t.test", Fuzzer.mutate(tests, random, TEST_WORDS));
      MemoryFolder.Result result =
          files.run(
              "lwtest --cpu=6309 --max-cycles=9000 --samples=9 --junit=j --coverage=c p.asm t.test");
      assertThat(result.error()).as(files.text("t.test")).doesNotContain("internal error");
      assertThat(result.status() == 0)
          .isEqualTo(result.output().matches("(?s).*[1-9] passed, 0 failed\n"));
      passes += result.status() == 0 ? 1 : 0;
    }
    assertThat(passes).isBetween(50, 250);
  }
}
