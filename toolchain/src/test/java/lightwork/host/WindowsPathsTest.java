package lightwork.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightwork.cli.JvmMain;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The jar's tools on a file system in memory that has the paths of Windows. */
class WindowsPathsTest {
  private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows());
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @BeforeEach
  void writeFiles() throws IOException {
    put(
        "C:\\My Game\\src\\main.asm",
        " include near.inc\n include C:\\lib\\far.inc\n use sub\\deep.inc\n");
    put("C:\\My Game\\src\\near.inc", " fcc /a/\n");
    put("C:\\lib\\far.inc", " fcc /b/\n");
    put("C:\\lib\\sub\\deep.inc", " include beside.inc\n");
    put("C:\\lib\\sub\\beside.inc", " fcc /c/\n");
    put("C:\\My Game\\src\\part.asm", " section code\n fcc /d/\n");
  }

  @AfterEach
  void close() throws IOException {
    disk.close();
  }

  private void put(String path, String text) throws IOException {
    Files.createDirectories(disk.getPath(path).getParent());
    Files.writeString(disk.getPath(path), text);
  }

  private String read(String path) throws IOException {
    return Files.readString(disk.getPath(path), StandardCharsets.ISO_8859_1);
  }

  private int run(String... words) {
    Path folder = disk.getPath("C:\\My Game");
    return JvmMain.run(List.of(words), folder, InputStream.nullInputStream(), printed, printed);
  }

  @Test
  void includesAreFoundByDriveLettersAndBackslashes() throws IOException {
    assertThat(run("lwasm", "-r", "-IC:\\lib", "-osrc\\a.bin", "src\\main.asm")).isZero();
    assertThat(run("lwasm", "-r", "-I..\\lib", "-oC:\\b.bin", "C:\\My Game\\src\\main.asm"))
        .isZero();
    assertThat(read("C:\\My Game\\src\\a.bin")).isEqualTo("abc");
    assertThat(read("C:\\b.bin")).isEqualTo("abc");
  }

  @Test
  void anInputIsKnownUnderAnotherSpelling() {
    assertThat(run("lwasm", "--obj", "-oSRC/PART.ASM", "src\\part.asm")).isEqualTo(1);
    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("would destroy the input");
  }

  @Test
  void librariesAreMadeAndFound() throws IOException {
    assertThat(run("lwasm", "--obj", "-osrc\\part.o", "src\\part.asm")).isZero();
    assertThat(run("lwar", "-cn", "C:\\lib\\libx.a", "src\\part.o")).isZero();
    assertThat(run("lwar", "-l", "C:\\lib\\libx.a")).isZero();
    assertThat(printed.toString(StandardCharsets.UTF_8)).startsWith("part.o: ");
    assertThat(run("lwlink", "-r", "-LC:\\lib", "-lx", "-oout.bin", "src\\part.o")).isZero();
    assertThat(read("C:\\My Game\\out.bin")).isEqualTo("d");
  }

  @Test
  void aNameThatWindowsForbidsIsAnOrdinaryError() {
    assertThat(run("lwasm", "--obj", "-oa?b", "src\\part.asm")).isEqualTo(1);
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .startsWith("lwasm: error: cannot write a?b");
  }
}
