package lightwork.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.junit.jupiter.api.condition.EnabledOnOs;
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
  void noFileChangesIfOneHasTooLongAName() throws Exception {
    assertThat(sh("lwasm -r -oout.bin -l" + "x".repeat(300) + " main.asm")).isEqualTo(1);
    assertThat(printed).contains("File name too long");
    assertThat(folder.resolve("out.bin")).hasContent("old");
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameForAnOpenFileWritesToThatFile() throws Exception {
    String script =
        """
        ln -s /proc/self/fd/1 stdout; exec 3<>gone; rm gone
        { printf '<'; lwasm -r -ostdout --depfile=/dev/fd/3 main.asm; printf '>'; } >>out.bin
        test -L stdout && rm stdout && cat /dev/fd/3
        """;
    assertThat(sh(script)).isZero();
    assertThat(folder.resolve("out.bin")).hasContent("old<new>");
    assertThat(printed).startsWith("stdout: ");
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin");
  }

  @Test
  void aReaderThatLeavesEarlyCostsNoFile() throws Exception {
    Files.writeString(folder.resolve("main.asm"), " fcc /a/\n".repeat(9000));
    assertThat(sh("{ lwasm -r -oout.bin --list main.asm; echo status $? >&2; } | head -c0"))
        .isZero();
    assertThat(printed).isEqualTo("status 0\n");
    assertThat(folder.resolve("out.bin")).hasSize(9000);
  }

  @Test
  void aClosedStandardOutputIsNotTakenForAFile() throws Exception {
    assumeTrue(isNative(), "the JVM takes the free number for a file of its own");
    assertThat(sh("lwasm -r -oout.bin --list main.asm >&-")).isEqualTo(1);
    assertThat(folder.resolve("out.bin")).hasContent("old");
  }

  @Test
  void rootKeepsTheOwnerButNotTheSetIdBits() throws Exception {
    assumeTrue(sh("chown 1234:5678 out.bin") == 0);
    assertThat(sh("chmod 6755 out.bin; lwasm -r -oout.bin main.asm; ls -ln out.bin")).isZero();
    assertThat(printed).matches("-rwxr-xr-x.? +1 +1234 +5678 +3 .*\n");
  }

  @Test
  void aMountedFileIsWrittenInPlace() throws Exception {
    assumeTrue(sh("touch mounted; unshare -rm mount --bind out.bin mounted") == 0);
    assertThat(sh("unshare -rm sh -c 'mount --bind out.bin mounted; lwasm -r -omounted main.asm'"))
        .isZero();
    assertThat(folder.resolve("out.bin")).hasContent("new");
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin", "mounted");
  }

  /** The run gives up root's powers over other users' files, but can still reach the tools. */
  @Test
  void anotherUsersFileInAStickyFolderIsWrittenInPlace() throws Exception {
    String powerless = "setpriv --bounding-set=-chown,-fowner ";
    assumeTrue(sh("chown 1234 . out.bin && " + powerless + "true") == 0);
    assertThat(sh("chmod 1777 .; " + powerless + "lwasm -r -oout.bin main.asm")).isZero();
    assertThat(folder.resolve("out.bin")).hasContent("new");
    assertThat(Files.getAttribute(folder.resolve("out.bin"), "unix:uid")).isEqualTo(1234);
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin");
  }

  /** A native run is so short that only many of them are sure to meet. */
  @Test
  void parallelRunsOnOneArchiveLoseNoMember() throws Exception {
    int runs = isNative() ? 60 : 3;
    String script =
        """
        i=0; while [ $((i += 1)) -le %d ]; do cp main.asm $i.o; lwar -a lib.a $i.o & done
        wait; rm *.o; lwar -l lib.a
        """;
    assertThat(sh(script.formatted(runs))).isZero();
    assertThat(printed.lines()).hasSize(runs).allMatch(line -> line.matches("\\d+\\.o: .*"));
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin", "lib.a");
  }

  @Test
  void parallelRunsLoseNoMemberInAFolderThatTakesNoNewFile() throws Exception {
    String powerless = "setpriv --bounding-set=-dac_override ";
    assumeTrue(isNative() && sh(powerless + "true") == 0);
    String script =
        """
        lwar -c lib.a; chmod a-w .
        for i in $(seq 60); do %s lwar -a -Wno-duplicate-member lib.a main.asm & done
        wait; chmod u+w .; lwar -l lib.a
        """;
    assertThat(sh(script.formatted(powerless))).isZero();
    assertThat(printed).isEqualTo("main.asm: 000b bytes\n".repeat(60));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSmallAddressSpaceIsEnoughOrIsNamedAsTheCause() throws Exception {
    assumeTrue(isNative());
    Files.writeString(folder.resolve("some.asm"), " fcc /a/\n".repeat(9000));
    Files.writeString(folder.resolve("much.asm"), " fcc /a/\n".repeat(900_000));
    assertThat(sh("ulimit -v 30000; lwasm -r -oout.bin main.asm && lwasm -r some.asm")).isZero();
    assertThat(folder.resolve("out.bin")).hasContent("new");
    assertThat(sh("ulimit -v 30000; lwasm -r much.asm")).isEqualTo(1);
    assertThat(printed).contains("memory").doesNotContain("internal error");
  }

  private boolean isNative() throws IOException {
    return Files.readAllBytes(Path.of(bin, "lwasm"))[0] != '#';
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
