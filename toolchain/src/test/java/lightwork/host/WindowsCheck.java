package lightwork.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lightwork.cli.Tool;
import lightwork.dist.Shell;
import lightwork.dist.Shell.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Windows release under wine. Only tools/check-release runs this; see docs/releasing.md. */
class WindowsCheck {
  private static final Path RELEASE = Path.of(System.getProperty("lightwork.windows"));

  private static final String ECHO =
      "loop lda $ff00\n beq done\n sta $ff00\n bra loop\ndone ldb #200\n sync\n";

  /** Holds a command for each program, and the helper as the Java of a JAVA_HOME. */
  @TempDir static Path home;

  @TempDir Path folder;
  private Shell shell;

  @BeforeAll
  static void makeCommands() {
    new Shell(home)
        .output(
            """
            mkdir -p commands 'my java/bin'
            x86_64-w64-mingw32-gcc -municode "$2/toolchain/src/test/c/helper.c" -o helper.exe
            cp helper.exe 'my java/bin/java.exe'
            for program in "$1"/bin/*.exe "$PWD/helper.exe"; do
              printf '#!/bin/sh\\nexec wine "%s" "$@"\\n' "$program" >commands/$(basename "$program" .exe)
            done
            chmod +x commands/*
            """,
            RELEASE, Shell.ROOT);
  }

  @BeforeEach
  void writeFiles() throws IOException {
    shell =
        new Shell(folder)
            .withFirstOnPath(home.resolve("commands"))
            .with("WINEPATH", windows(RELEASE.resolve("bin")))
            .with("TERM", "xterm")
            .with("NO_COLOR", "");
    Files.writeString(folder.resolve("main.asm"), " fcc /new/\n");
    Files.writeString(folder.resolve("out.bin"), "the old one");
  }

  private static String windows(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }

  private List<String> names() throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.map(path -> path.getFileName().toString()).toList();
    }
  }

  @Test
  void eachToolIsAnExecutableThatNeedsOnlyTheSystem() {
    for (Tool tool : Tool.values()) {
      assertThat(RELEASE.resolve("bin/" + tool.word() + ".exe")).isRegularFile();
    }
    String imports = "x86_64-w64-mingw32-objdump -p \"$1\" | sed -n 's/.*DLL Name: //p'";
    assertThat(shell.output(imports, RELEASE.resolve("bin/lwasm.exe")).lines())
        .containsExactly("KERNEL32.dll", "msvcrt.dll");
    assertThat(shell.output("cp \"$1\"/bin/lwar.exe LWAR.EXE; wine LWAR.EXE -V", RELEASE))
        .startsWith("lwar");
  }

  @Test
  void streamsAndFilesAreBinary() {
    String script = "printf ' fcc /a\\032b/\\n fcb 10,13,26\\n' | lwasm -r -oout.bin -l -";
    assertThat(shell.output(script)).contains("a\032b/\n").doesNotContain("\r");
    assertThat(folder.resolve("out.bin")).hasContent("a\032b\n\r\032");
  }

  @Test
  void argumentsAndPathsMayBeInAnyScript() {
    String script =
        """
        mkdir 'Ж é'; echo ' include 日本😀.inc' >'Ж é/α.asm'; cp main.asm 'Ж é/日本😀.inc'
        lwasm -r -o 'Ж é/ß.bin' --depfile=- 'Ж é/α.asm'; cat 'Ж é/ß.bin'
        """;
    assertThat(shell.output(script)).contains("Ж\\ é/日本😀.inc:").endsWith("new");
  }

  @Test
  void aNameInASourceMayBeInTheCodePage() {
    String script = "cp main.asm é.inc; printf ' include \\351.inc' | lwasm -r -oout.bin -";
    assertThat(shell.output(script + "; cat out.bin")).isEqualTo("new");
  }

  @Test
  void pathsMayHaveDriveLettersAndBothSlashes() {
    String script =
        """
        mkdir -p src lib/sub; printf ' use sub\\\\deep.inc\\n use %s/main.asm\\n' "$1" >src/a.asm
        echo ' include beside.inc' >lib/sub/deep.inc; echo ' fcc /far/' >lib/sub/beside.inc
        lwasm -r -I"$1\\\\lib" -o"$1/src\\\\a.bin" 'src\\a.asm'; lwasm -r -oZ:out.bin Z:main.asm
        lwar -cn 'lib\\x.a' 'src\\a.bin'; cat src/a.bin out.bin; lwar -l lib/x.a
        """;
    assertThat(shell.output(script, windows(folder))).isEqualTo("farnewnewa.bin: 0006 bytes\n");
  }

  @Test
  void anIncludeIsFoundBesideASourceOnAnotherDrive() {
    String script =
        """
        mkdir q; ln -s "$PWD/q" "$WINEPREFIX/dosdevices/q:"; trap 'rm "$WINEPREFIX/dosdevices/q:"' EXIT
        echo ' include b.inc' >q/a.asm; cp main.asm q/b.inc; lwasm -r -oQ:a.bin Q:a.asm; cat q/a.bin
        """;
    assertThat(shell.output(script)).isEqualTo("new");
  }

  @Test
  void aPathMayBeLongerThan260Characters() {
    String deep = ("d".repeat(90) + "/").repeat(4);
    String script = "mkdir -p $1; cp main.asm $1; lwasm -r -o$1/a.bin $1/main.asm; cat $1/a.bin";
    assertThat(shell.output(script, deep)).isEqualTo("new");
  }

  @Test
  void wildcardsAreExpandedAsNoShellDoesIt() {
    assertThat(shell.output("lwar -c x.a '*.asm'; lwar -l x.a")).startsWith("main.asm: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MAIN.ASM", ".\\sub\\..\\main.asm", "Z:main.asm", "main.asm.", "same"})
  void anInputIsKnownUnderAnotherName(String output) {
    Result result = shell.run("mkdir sub; ln main.asm same; lwasm -r -o\"$1\" main.asm", output);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("would destroy the input");
    assertThat(folder.resolve("main.asm")).hasContent(" fcc /new/\n");
  }

  @Test
  void theNullDeviceTakesAnOutput() throws IOException {
    shell.output("lwasm -r -oNUL -lnul main.asm");
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin");
  }

  @Test
  void whatCannotBeWrittenIsAnOrdinaryError() {
    assertThat(shell.run("lwasm -r -oout.bin -l'a<b' main.asm").err()).contains("cannot write a<b");
    assertThat(shell.run("lwasm -r -o. main.asm").err()).contains("Is a directory");
    assertThat(shell.run("chmod a-w out.bin; lwasm -r -oout.bin main.asm").err())
        .contains("cannot write out.bin: Permission denied");
    assertThat(folder.resolve("out.bin")).hasContent("the old one");
  }

  /** The other program lets others read, and also write (3), delete (5) or both (7). */
  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7})
  void aFileThatAnotherProgramSharesIsReplaced(int sharing) throws IOException {
    shell.output("helper hold out.bin $1 'lwasm -r -oout.bin main.asm'", sharing);
    assertThat(folder.resolve("out.bin")).hasContent("new");
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aFileThatAnotherProgramKeepsToItselfChangesNoFile(int sharing) throws IOException {
    Result result =
        shell.run(
            "echo old >out.lst; helper hold out.lst $1 'lwasm -r -oout.bin -lout.lst main.asm'",
            sharing);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("cannot write out.lst: another program is using it");
    assertThat(folder.resolve("out.bin")).hasContent("the old one");
    assertThat(folder.resolve("out.lst")).hasContent("old\n");
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin", "out.lst");
  }

  @Test
  void parallelRunsOnOneArchiveLoseNoMember() throws IOException {
    String script =
        "for i in $(seq 20); do cp main.asm $i.o; lwar -a x.a $i.o & done; wait; rm *.o; lwar -l x.a";
    assertThat(shell.output(script).lines()).hasSize(20);
    assertThat(names()).containsExactlyInAnyOrder("main.asm", "out.bin", "x.a");
  }

  @Test
  void aReaderThatLeavesEarlyCostsNoFile() throws IOException {
    Files.writeString(folder.resolve("main.asm"), " fcc /a/\n".repeat(9000));
    shell.output("lwasm -r -oout.bin --list main.asm | head -n1");
    assertThat(folder.resolve("out.bin")).hasSize(9000);
  }

  @Test
  void aLargeRunGetsItsMemoryAndADeepOneItsStack() throws IOException {
    String deep = " fcb " + "(".repeat(490) + "1" + ")".repeat(490) + "\n";
    Files.writeString(folder.resolve("main.asm"), deep + " fcc /a/\n".repeat(900_000));
    shell.output("lwasm -r -oout.bin main.asm");
    assertThat(folder.resolve("out.bin")).hasSize(900_001);
  }

  /** Wine draws its console on the terminal that script gives it. */
  @Test
  void aConsoleGetsColourAndUnicodeAndAPipeGetsNeither() throws IOException {
    Files.writeString(folder.resolve("main.asm"), " Жé€\n");
    assertThat(shell.run("script -qec 'lwasm main.asm' /dev/null").out())
        .contains("\033[1;31mERROR", "Жé€");
    assertThat(shell.run("lwasm main.asm").err()).contains("Жé€").doesNotContain("\033", "\r");
  }

  @Test
  void aSimulatedProgramHasBinaryStreamsAndItsOwnStatus() throws IOException {
    Files.writeString(folder.resolve("echo.asm"), ECHO);
    Result result = shell.run("printf 'a\\r\\n\\032\\nb' | lwrun --binary echo.asm");
    assertThat(result).isEqualTo(new Result(200, "a\r\n\032\nb", ""));
  }

  @Test
  void aConsoleGivesUtf8WithLfForEnterAndEndsAtCtrlZ() throws IOException {
    Files.writeString(folder.resolve("echo.asm"), ECHO);
    String script =
        """
        mkfifo keys; exec 3<>keys
        script -qec 'stty raw; printf "é€\\r\\032\\r" >keys; lwrun --binary echo.asm >out.bin' /dev/null <&3
        """;
    assertThat(shell.run(script).status()).isEqualTo(200);
    assertThat(Files.readString(folder.resolve("out.bin"))).isEqualTo("é€\n");
  }

  /** The program computes, waits for the console, or waits for a pipe. */
  @ParameterizedTest
  @ValueSource(strings = {"'lwrun loop.asm'", "'lwrun echo.asm'", "pipe 'lwrun echo.asm'"})
  void ctrlCStopsARunAndSaysWhereItWas(String command) throws IOException {
    Files.writeString(folder.resolve("loop.asm"), "loop bra loop\n");
    Files.writeString(folder.resolve("echo.asm"), ECHO);
    Result result =
        shell.run("mkfifo keys; script -qec \"helper interrupt $1\" /dev/null <>keys", command);
    assertThat(result.status()).isEqualTo(130);
    assertThat(result.out()).contains("interrupted at $000");
  }

  @Test
  void aJavaLauncherPassesItsArgumentsAndStatusOn() throws IOException {
    String launcher = windows(folder) + "\\my tools (x86)\\lwasm.cmd";
    Files.writeString(
        folder.resolve("try.cmd"),
        "@\"" + launcher + "\" -DA=1,2 \"my file.asm\" \"a&b\" \"\" -I..\\lib;x hey!\r\n");
    Result result =
        shell
            .with("JAVA_HOME", windows(home.resolve("my java")))
            .run("cp -R \"$1/share/lightwork\" 'my tools (x86)'; wine cmd /c try.cmd", RELEASE);
    assertThat(result.out())
        .endsWith(
            "[-jar]["
                + launcher.replace("lwasm.cmd", "lightwork.jar")
                + "][lwasm][-DA=1,2][my file.asm][a&b][][-I..\\lib;x][hey!]");
    assertThat(result.status()).isEqualTo(7);
  }
}
