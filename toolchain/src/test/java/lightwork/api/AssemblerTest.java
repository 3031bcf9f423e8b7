package lightwork.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import lightwork.api.Assembler.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblerTest {
  private final Assembler.Builder raw = Assembler.builder().format(Format.RAW);

  private static Result<Assembly> assemble(Assembler.Builder builder, String source) {
    return builder.build().assemble(Workspace.inMemory().with("main.asm", source), "main.asm");
  }

  @Test
  void makesADecbFileByDefault() {
    Result<Assembly> result = assemble(Assembler.builder(), " org $2000\ngo rts\n end go\n");
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.orElseThrow().bytes()).asHexString().isEqualTo("000001200039FF00002000");
  }

  @Test
  void appliesDefinesPragmasAndIncludeDirectories() {
    Workspace files =
        Workspace.inMemory()
            .with("main.asm", " include text.inc\n fcb LEVEL\n")
            .with("lib/text.inc", " fcc \"\\n\"\n");
    Assembler assembler = raw.define("LEVEL", 2).pragma("cescapes").includeDirectory("lib").build();
    Assembly assembly = assembler.assemble(files, "main.asm").orElseThrow();
    assertThat(assembly.bytes()).containsExactly(10, 2);
    assertThat(assembly.filesRead()).containsExactlyInAnyOrder("main.asm", "lib/text.inc");
  }

  @Test
  void givesEachKnownSymbolOnceWithItsLastValue() {
    String source =
        """
         pragma nolist
         import far
        count set 1
        count set 2
        open equ far+1
         section code
         nop
        here nop
        loop@ nop
        """;
    Assembly assembly = assemble(Assembler.builder().format(Format.OBJ), source).orElseThrow();
    assertThat(assembly.symbols())
        .containsExactly(
            new Symbol("count", 2, null, false),
            new Symbol("here", 1, "code", false),
            new Symbol("loop@", 2, "code", true));
    assertThat(assembly.symbol("here")).map(Symbol::value).hasValue(1);
    assertThat(assembly.symbol("loop@")).isEmpty();
  }

  @Test
  void makesReportsOnlyOnRequest() {
    Assembly plain = assemble(raw, "go rts ; café\n").orElseThrow();
    assertThat(plain.listing()).isEmpty();
    assertThat(plain.debugInfo()).isEmpty();
    Assembly full = assemble(raw.listing(true).debugInfo(true), "go rts ; café\n").orElseThrow();
    assertThat(full.listing().orElseThrow()).startsWith("0000 39 ").endsWith("go rts ; café\n");
    assertThat(full.debugInfo().orElseThrow()).contains("\"go\"");
  }

  @Test
  void anErrorIsLocatedInItsFileAndCountsCharacters() {
    String source = "put macro\ncafé lda \\1\n endm\n put missing\n";
    Result<Assembly> result = assemble(raw, source);
    assertThat(result.succeeded()).isFalse();
    assertThat(result.value()).isEmpty();
    assertThat(result.diagnostics()).hasSize(1);

    Diagnostic error = result.diagnostics().get(0);
    assertThat(error.isError()).isTrue();
    assertThat(error.kind()).isEqualTo("undefined-symbol");
    Location at = error.location().orElseThrow();
    assertThat(at).hasToString("main.asm:2");
    assertThat(at.text()).isEqualTo("café lda missing");
    assertThat(at.column()).hasValue(10);
    assertThat(at.length()).isEqualTo("missing".length());
    assertThat(error.notes()).anyMatch(note -> note.toString().startsWith("main.asm:4: "));
    assertThatThrownBy(result::orElseThrow)
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageStartingWith("put(1) : ERROR : " + error.message());
  }

  @Test
  void aNamedWarningFailsTheRunOnlyOnRequest() {
    Result<Assembly> warned = assemble(raw, " fcb 300\n");
    assertThat(warned.orElseThrow().bytes()).containsExactly(0x2C);
    assertThat(warned.diagnostics().get(0).warningName()).hasValue("truncated");
    assertThat(assemble(raw.warning("error"), " fcb 300\n").succeeded()).isFalse();
    assertThat(assemble(raw.warning("no-truncated"), " fcb 300\n").diagnostics()).isEmpty();
  }

  @Test
  void aWrongOptionOrMissingFileIsADiagnostic() {
    for (Result<Assembly> result :
        List.of(
            assemble(Assembler.builder().pragma("nonsense"), ""),
            assemble(Assembler.builder().warning("nonsense"), ""),
            assemble(Assembler.builder().define("nonsense@", 1), ""),
            raw.build().assemble(Workspace.inMemory(), "nonsense.asm"))) {
      assertThat(result.succeeded()).isFalse();
      assertThat(result.diagnostics().get(0).message()).contains("nonsense");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {" rmb $7FFFFFF0\n nop", " include main.asm", "m macro\n m\n endm\n m", " fcb 1/0"})
  void inputBeyondALimitIsAnOrdinaryError(String source) {
    Result<Assembly> result = assemble(raw, source);
    assertThat(result.succeeded()).isFalse();
    assertThat(result.diagnostics()).extracting(Diagnostic::kind).doesNotContain("internal-error");
  }

  @Test
  void memoryHidesTheDiskAndNothingIsWritten(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("main.asm"), " include value.inc\n");
    Files.writeString(folder.resolve("value.inc"), " fcb 1\n");
    Workspace disk = Workspace.onDisk(folder);
    Workspace edited = disk.with("value.inc", " fcb 2\n");
    assertThat(raw.build().assemble(edited, "main.asm").orElseThrow().bytes()).containsExactly(2);
    assertThat(raw.build().assemble(disk, "main.asm").orElseThrow().bytes()).containsExactly(1);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("main.asm", "value.inc");
  }

  @Test
  void aWorkspaceInMemoryCannotReadTheDisk(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("data"), "x");
    assertThat(assemble(raw, " includebin \"" + file + "\"\n").succeeded()).isFalse();
  }

  @Test
  void laterChangesToBuildersAndArraysHaveNoEffect() {
    byte[] source = {' ', 'r', 't', 's'};
    Workspace files = Workspace.inMemory().with("main.asm", source);
    Assembler assembler = raw.build();
    raw.format(Format.HEX).pragma("nonsense");
    source[1] = '?';
    Assembly assembly = assembler.assemble(files, "main.asm").orElseThrow();
    assembly.bytes()[0] = 0;
    assertThat(assembly.bytes()).containsExactly(0x39);
  }

  @Test
  void checksAssertionsAndOnRequestMakesTheSizeReport() {
    Workspace source = Workspace.inMemory().with("a.asm", "go zmb size\n assert *<4,\"full\"\n");
    Assembler.Builder builder = Assembler.builder().define("size", 3);
    assertThat(builder.build().assemble(source, "a.asm").orElseThrow().sizeReport()).isEmpty();
    Assembly assembly = builder.sizeReport(true).build().assemble(source, "a.asm").orElseThrow();
    assertThat(assembly.sizeReport().orElseThrow()).contains("3  $0000  go in a.asm");

    Result<Assembly> full = builder.define("size", 4).build().assemble(source, "a.asm");
    assertThat(full.diagnostics()).map(Diagnostic::kind).containsExactly("assertion-failed");
  }
}
