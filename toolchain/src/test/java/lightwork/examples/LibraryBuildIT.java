package lightwork.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import lightwork.dist.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a library as NitrOS-9 does, and links with it as the C compiler CMOC does. */
class LibraryBuildIT {
  private static final String UNUSED = "Warning: library -lfloat (1) does not resolve any symbols";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void buildTheLibraries() throws IOException {
    write(
        "system.asm",
        """
         section _constant
         org 0
        Dev.Port rmb 6
        Dev.Free equ .
         endsect
        """);
    write(
        "terminal.d",
        """
         ifne Terminal.D-1
        Terminal.D set 1
         org Dev.Free
        Term.Head rmb 2
        Term.Tail rmb 2
        Term.Size equ .-Term.Head
         endc
        """);
    write(
        "offsets.asm",
        """
         section _constant
         use terminal.d
         endsect
        """);
    write(
        "driver.asm",
        """
         use terminal.d
         section code
        peek ldx Term.Tail,u
         rts
         endsect
        """);
    write(
        "float.asm",
        """
         section code
        fadd rts
         endsect
        """);
    write(
        "main.asm",
        """
         section code
         ldb #Term.Size
         jmp peek
         endsect
        """);
    shell = new Shell(folder).withFirstOnPath(Shell.DIST.resolve("bin"));
    shell.output(
        """
        for name in system offsets driver float main; do
          lwasm --obj -o $name.o $name.asm --pragma=pcaspcr,condundefzero,undefextern \\
            --pragma=dollarnotlocal,noforwardrefmax,export
        done
        lwar -c libterm.a system.o offsets.o driver.o
        lwar -c libfloat.a float.o
        """);
  }

  private void write(String name, String source) throws IOException {
    Files.writeString(folder.resolve(name), source);
  }

  /** The linker's messages as they come through a pipe, and then its status. */
  private String link(String libraries) {
    return shell.output(
        "{ lwlink --raw -o out.bin main.o -L. $1 2>&1 && echo 0 || echo $?; } | cat", libraries);
  }

  @Test
  void offsetsThatStartAtAnImportAreLinkedAndAnUnusedLibraryIsOneKnownLine() throws IOException {
    assertThat(link("-lterm -lfloat").lines()).containsExactly(UNUSED, "0");
    // peek: ldx 6+2,u; rts; then ldb #4; jmp peek
    assertThat(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("out.bin"))))
        .isEqualTo("aec90008" + "39" + "c604" + "7e0000");
  }

  @Test
  void aMissingImportOfTheOffsetsIsReportedInTheWordsThatCompilersMatch() {
    shell.output("lwar -c libpart.a offsets.o driver.o");
    assertThat(link("-lpart -lfloat").lines())
        .containsExactly(
            UNUSED,
            "External symbol Dev.Free not found in driver.o:code",
            "Incomplete reference at driver.o:code+02",
            "1");
    assertThat(folder.resolve("out.bin")).doesNotExist();
  }
}
