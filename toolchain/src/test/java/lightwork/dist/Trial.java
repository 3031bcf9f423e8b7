package lightwork.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small job for all four tools. */
final class Trial {
  private Trial() {}

  /** Holds that the tools in a folder work, both directly and through a chain of links. */
  static void assertToolsWork(Path bin, Path scratch) throws IOException {
    Path work = Files.createTempDirectory(scratch, "my work");
    Files.writeString(work.resolve("my main.asm"), " section code\n import put\n jmp put\n");
    Files.writeString(work.resolve("put.asm"), " section code\n export put\nput rts\n");
    String dump =
        new Shell(work)
            .output(
                """
                mkdir near 'far away'
                ln -s "$1/lwasm" "$1/lwlink" 'far away'
                ln -s '../far away/lwasm' '../far away/lwlink' near
                "$1/lwasm" --obj -o main.o 'my main.asm'
                near/lwasm --obj -o put.o - <put.asm
                "$1/lwar" --create libput.a put.o
                PATH="$PWD/near:$PATH" lwlink --raw -o 'my program' main.o -L. -lput
                "$1/lwobjdump" put.o
                """,
                bin);
    assertThat(work.resolve("my program")).hasBinaryContent(new byte[] {0x39, 0x7E, 0, 0});
    assertThat(dump).contains("SECTION code", "put=0000");
  }

  static boolean isScript(Path tool) throws IOException {
    byte[] content = Files.readAllBytes(tool);
    return content[0] == '#' && content[1] == '!';
  }
}
