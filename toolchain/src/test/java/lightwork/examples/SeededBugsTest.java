package lightwork.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightwork.support.MemoryFolder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each bug in examples/library fails a test, with a report that leads to it. */
class SeededBugsTest {
  private static final List<String> SOURCES =
      List.of("multiply.asm", "divide.asm", "decimal.asm", "crc.asm");

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a wrong branch           | divide.asm   | blo     next@  | bls     next@    | div16 of any  | expect  x == m/n && d == m%n | divide.asm:17: bls next@
          a lost carry             | multiply.asm | inc     2,s    | nop              | mul16 of any  | with m=                      | multiply.asm:30: nop
          a carry that is not set  | multiply.asm | lda     7,s    | lda 7,s ; adca #0| mul16 of small| expect  x == 0 && d == 2100  | multiply.asm:
          a spoiled register       | crc.asm      | ldx     #8     | ldx #8 ; ldu #8  | published     | u was                        | u was last changed at $2081 (byte@+7, crc.asm:13)
          an unset variable        | decimal.asm  | clr     ,-s    | leas -1,s        | largest       | (copy@, decimal.asm:18) read | decimal.asm:18: copy@ lda ,s+
          an uneven stack          | multiply.asm | leas    4,s    | leas 2,s         | mul16 of small| ran into                     | multiply.asm:23: leas 2,s
          a loop that never ends   | crc.asm      | leay    -1,y   | ldx #$2000       | published     | passed the limit             | crc.asm:
          """)
  void isCaught(
      String bug, String file, String right, String wrong, String test, String cause, String line)
      throws IOException {
    MemoryFolder files = new MemoryFolder();
    Path example = Path.of("../examples/library");
    files.put("library.test", Files.readAllBytes(example.resolve("library.test")));
    for (String source : SOURCES) {
      files.put(source, Files.readAllBytes(example.resolve(source)));
    }
    String command =
        "lwtest --samples=20000 --max-cycles=99999 --obj --name=%s %s library.test"
            .formatted(test.substring(0, (test + " ").indexOf(' ')), String.join(" ", SOURCES));
    assertThat(files.run(command).status()).as("without the bug").isZero();

    assertThat(files.text(file)).contains(right);
    files.put(
        file,
        files
            .text(file)
            .replaceFirst(
                Pattern.quote(right), Matcher.quoteReplacement(wrong.replace(" ; ", "\n "))));
    MemoryFolder.Result result = files.run(command);
    assertThat(result.status()).isOne();
    assertThat(result.output()).containsPattern("FAIL  .*" + test).contains(cause, line);
  }
}
