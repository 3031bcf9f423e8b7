package lightwork.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lightwork.api.Linker.Format;
import org.junit.jupiter.api.Test;

class LinkerTest {
  private static final byte[] MAIN = object(" import put\n export go\ngo jmp put\n");
  private static final byte[] PUT = object(" export put\nput rts\n");

  private final Workspace files = Workspace.inMemory().with("main.o", MAIN).with("put.o", PUT);

  static byte[] object(String code) {
    Workspace source = Workspace.inMemory().with("unit.asm", " section code\n" + code);
    Assembler assembler = Assembler.builder().format(Assembler.Format.OBJ).build();
    return assembler.assemble(source, "unit.asm").orElseThrow().bytes();
  }

  @Test
  void linksALibraryByAScript() {
    byte[] library = Archive.of(List.of(Archive.Member.of("put.o", PUT))).orElseThrow().bytes();
    Workspace all = files.with("lib/libput.a", library).with("map", "section code load 4000\n");
    Linker linker =
        Linker.builder().script("map").libraryDirectory("lib").library("put").entry("go").build();
    Program program = linker.link(all, "main.o").orElseThrow();

    assertThat(program.bytes()).asHexString().isEqualTo("0000044000397E4000FF00004001");
    assertThat(program.entryAddress()).isEqualTo(0x4001);
    assertThat(program.sections())
        .map(section -> section + " " + section.size())
        .containsExactly("code (put.o) at $4000 1", "code (main.o) at $4001 3");
    assertThat(program.symbols())
        .containsExactly(
            new Symbol("put", 0x4000, "code", false), new Symbol("go", 0x4001, "code", false));
    assertThat(program.filesRead()).containsExactlyInAnyOrder("map", "lib/libput.a", "main.o");
  }

  @Test
  void givesRunAddressesLimitsAndOnRequestTheSizeReport() {
    Workspace all = files.with("map", "section code run 100 load C000\nlimit C004\n");
    Linker.Builder builder = Linker.builder().script("map");
    assertThat(builder.build().link(all, "put.o").orElseThrow().sizeReport()).isEmpty();
    Linker linker = builder.sizeReport(true).build();
    Program program = linker.link(all, "main.o", "put.o").orElseThrow();

    assertThat(program.sections().get(1).address()).isEqualTo(0xC003);
    assertThat(program.sections().get(1).runAddress()).isEqualTo(0x103);
    assertThat(program.symbols()).contains(new Symbol("put", 0x103, "code", false));
    assertThat(program.sizeReport().orElseThrow()).contains("4  $C000-$C003  loaded");
    assertThat(linker.link(all, "main.o", "put.o", "put.o").diagnostics().get(0).kind())
        .isEqualTo("limit-passed");
  }

  @Test
  void takesAddressesAsNumbers() {
    Linker.Builder builder = Linker.builder().format(Format.RAW2);
    Linker linker = builder.sectionBase("code", 0xC000).entry(0xC003).build();
    builder.format(Format.SREC).library("later");
    Program program = linker.link(files, "main.o", "put.o").orElseThrow();
    assertThat(program.bytes()).asHexString().isEqualTo("7EC00339");
    assertThat(program.entryAddress()).isEqualTo(0xC003);
  }

  @Test
  void namesAnOs9ModuleAfterTheOutput() {
    Linker linker = Linker.builder().format(Format.OS9).entry("go").outputName("hi").build();
    assertThat(linker.link(files, "main.o", "put.o").orElseThrow().bytes())
        .containsSequence('h', 'i' | 0x80);
  }

  @Test
  void anUndefinedSymbolOrDamagedObjectIsADiagnostic() {
    Linker linker = Linker.builder().build();
    Result<Program> undefined = linker.link(files, "main.o");
    assertThat(undefined.succeeded()).isFalse();
    assertThat(undefined.diagnostics().get(0).toString())
        .startsWith("lwlink: error:")
        .contains("put");
    Result<Program> damaged = linker.link(files.with("main.o", "LWOBJ16\0code"), "main.o");
    assertThat(damaged.succeeded()).isFalse();
    assertThat(damaged.diagnostics().get(0).message()).contains("main.o");
  }

  @Test
  void aWarningCanFailTheLink() {
    Linker.Builder twice = Linker.builder().sectionBase("code", 0x4000);
    assertThat(twice.build().link(files, "put.o").succeeded()).isTrue();
    Result<Program> result = twice.warning("error").build().link(files, "put.o");
    assertThat(result.succeeded()).isFalse();
    assertThat(result.diagnostics().get(0).warningName()).hasValue("placed-twice");
  }
}
