package lightwork.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Both hosts on a real file system; see docs/reference/diagnostics.md#how-files-are-written. */
@DisabledOnOs(OS.WINDOWS)
@ParameterizedClass
@ValueSource(strings = {"target/dist/bin", "target/dist/share/lightwork"})
class WritingFilesIT {
  @Parameter String bin;
  @TempDir Path folder;
  private String printed;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("main.asm"), " fcc /new/\n");
    Files.writeString(folder.resolve("out.bin"), "old");
  }

  private int sh(String script) throws Exception {
    Path log = Files.createTempFile("lightwork", ".log");
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    builder
        .environment()
        .merge("PATH", Path.of(bin).toAbsolutePath() + ":", (old, ours) -> ours + old);
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).as(script).isTrue();
      printed = Files.readString(log);
      return process.exitValue();
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  private List<String> names() throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.map(path -> path.getFileName().toString()).toList();
    }
  }

  @Test
  void anOutputKeepsItsModeAndIsWrittenThroughALink() throws Exception {
    assertThat(
            sh("chmod 751 out.bin; mkdir d; ln -s ../out.bin d/link; lwasm -r -od/link main.asm"))
        .isZero();
    assertThat(folder.resolve("d/link")).isSymbolicLink();
    assertThat(folder.resolve("out.bin")).hasContent("new");
    assertThat(Files.getPosixFilePermissions(folder.resolve("out.bin")))
        .isEqualTo(PosixFilePermissions.fromString("rwxr-x--x"));
  }

  @Test
  void aReaderOfTheOldFileNeverSeesTheNewOne() throws Exception {
    assertThat(sh("exec 3<out.bin; lwasm -r -oout.bin main.asm; cat <&3; cat out.bin")).isZero();
    assertThat(printed).isEqualTo("oldnew");
  }

  @Test
  void aPipeIsWrittenInPlace() throws Exception {
    assertThat(sh("mkfifo pipe; cat pipe & lwasm -r -opipe main.asm; wait")).isZero();
    assertThat(printed).isEqualTo("new");
    assertThat(Files.readAttributes(folder.resolve("pipe"), BasicFileAttributes.class).isOther())
        .isTrue();
  }

  @Test
  void noFileChangesIfOneCannotBeCreated() throws Exception {
    assertThat(sh("lwasm -r -oout.bin -lout.lst -mnone/out.map main.asm")).isEqualTo(1);
    assertThat(printed).contains("cannot write none/out.map: No such file", "out.bin is now stale");
    assertThat(folder.resolve("out.bin")).hasContent("old");
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin");
  }

  @Test
  void aWriteThatBreaksOffLeavesTheOldFileWhole() throws Exception {
    Files.writeString(folder.resolve("main.asm"), " zmb 3000000\n");
    assertThat(sh("ulimit -f 1000; lwasm -r -oout.bin main.asm")).isEqualTo(1);
    assertThat(printed).contains("cannot write out.bin: File too large");
    assertThat(folder.resolve("out.bin")).hasContent("old");
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin");
  }

  @Test
  void anInputIsNotOverwrittenUnderAnotherName() throws Exception {
    assertThat(sh("ln main.asm same; lwasm -r -osame main.asm")).isEqualTo(1);
    assertThat(folder.resolve("main.asm")).hasContent(" fcc /new/\n");
  }

  @Test
  void aCircleOfLinksIsRefused() throws Exception {
    assertThat(sh("ln -s a b; ln -s b a; lwasm -r -oa main.asm")).isEqualTo(1);
    assertThat(printed).contains("cannot write a: Too many levels of symbolic links");
  }

  @Test
  void pathsMayHaveBlanksAndAccents() throws Exception {
    String script =
        """
        e=$(printf 'd\\303\\251 j\\303\\240'); mkdir "$e"; cp main.asm "$e/$e.inc"
        echo " include '$e.inc'" >"$e/$e.asm"; lwasm -r -o "$e/$e.bin" "$e/$e.asm"; cat "$e/$e.bin"; rm -r "$e"
        """;
    assertThat(sh(script)).isZero();
    assertThat(printed).isEqualTo("new");
  }

  @Test
  void standardInputIsReadToItsEnd() throws Exception {
    assertThat(sh("yes ' fcc /ab/' | head -n 40000 | lwasm -r -oout.bin - -")).isZero();
    assertThat(folder.resolve("out.bin")).hasContent("ab".repeat(40_000));
  }
}
