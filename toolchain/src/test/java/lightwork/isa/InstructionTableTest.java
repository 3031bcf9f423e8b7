package lightwork.isa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import lightwork.text.Bytes;
import org.junit.jupiter.api.Test;

class InstructionTableTest {
  @Test
  void theTableSaysWhatTheManualSays() throws IOException {
    List<String> rows = new ArrayList<>();
    int offset = 0;
    for (String row : InstructionTable.ROWS.lines().toList()) {
      Instruction instruction = new Instruction(offset);
      List<String> modes = modesOf(instruction.syntax());
      for (int mode = 0; mode < modes.size(); mode++) {
        if (!modes.get(mode).isEmpty()) {
          rows.add(manualRow(instruction, mode, modes.get(mode)));
        }
      }
      offset += row.length() + 1;
    }
    List<String> manual = Files.readAllLines(Path.of("../docs/reference/instructions.tsv"));
    assertThat(rows).isEqualTo(manual.subList(1, manual.size()));
  }

  private static List<String> modesOf(Syntax syntax) {
    return switch (syntax) {
      case MEMORY_8, MEMORY_16, MEMORY_32 -> List.of("imm", "dir", "idx", "ext");
      case MEMORY, MASK -> List.of("", "dir", "idx", "ext");
      case LEA -> List.of("", "", "idx");
      case IMMEDIATE_8, FLAGS_SET, FLAGS_CLEAR -> List.of("imm");
      case TFM -> List.of("r+,r+", "r-,r-", "r+,r", "r,r+");
      case SHORT_BRANCH -> List.of("rel8");
      case LONG_BRANCH -> List.of("", "rel16");
      default -> List.of("-");
    };
  }

  private static String manualRow(Instruction instruction, int mode, String modeName) {
    Bytes opcode = new Bytes();
    instruction.writeOpcode(mode, opcode);
    return String.join(
        "\t",
        instruction.mnemonic(),
        !instruction.existsOn(true) ? "6309" : instruction.existsOn(false) ? "both" : "6809",
        instruction.pragma().isEmpty() ? "-" : instruction.pragma(),
        instruction.syntax().word(),
        modeName,
        HexFormat.of().withUpperCase().formatHex(opcode.toArray()),
        time(instruction, mode, true),
        time(instruction, mode, false));
  }

  private static String time(Instruction instruction, int mode, boolean is6809) {
    int cycles = instruction.cycles(mode, is6809);
    String mark = Cycles.isSplit(cycles) ? "+" : Cycles.varies(cycles) ? "?" : "";
    return instruction.existsOn(is6809) ? Cycles.base(cycles) + mark : "-";
  }
}
