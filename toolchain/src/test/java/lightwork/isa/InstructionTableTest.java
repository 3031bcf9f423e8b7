package lightwork.isa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightwork.text.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstructionTableTest {
  /** A line of a listing: its bytes, the base count and its mark if any, and the mnemonic. */
  private static final Pattern LISTED =
      Pattern.compile(
          "\\w{4} (\\w+) +\\d{5} (?:[(\\[](\\d+)(\\+\\?|\\+)?\\d*[)\\]])?[ \\d]+([a-z]\\S*).*");

  /** A listing line has room for eight bytes. */
  private static final int LISTED_DIGITS = 16;

  /** What lwtools made of an instruction on a processor. */
  private record Recorded(String bytes, String time) {}

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theTableSaysWhatLwtoolsListed(boolean is6809) throws IOException {
    Map<String, List<Recorded>> recorded = recordedListings(is6809);
    Set<String> mnemonics = new HashSet<>();
    List<String> unrecorded = new ArrayList<>();
    for (Instruction instruction : InstructionTable.all()) {
      List<String> modes = modesOf(instruction.syntax());
      for (int mode = 0; mode < modes.size() && instruction.existsOn(is6809); mode++) {
        mnemonics.add(instruction.mnemonic());
        if (!modes.get(mode).isEmpty() && !isAmong(recorded, instruction, mode, is6809)) {
          unrecorded.add(manualRow(instruction, mode, modes.get(mode)));
        }
      }
    }
    assertThat(unrecorded).isEmpty();
    assertThat(mnemonics).containsAll(recorded.keySet());
  }

  private static boolean isAmong(
      Map<String, List<Recorded>> recorded, Instruction instruction, int mode, boolean is6809) {
    String opcode = opcode(instruction, mode);
    String listed = opcode.substring(0, Math.min(opcode.length(), LISTED_DIGITS));
    // The extra of DIVQ's 5,x is not shown apart; see docs/reference/cycles.md.
    boolean hidesExtra = instruction.mnemonic().equals("divq") && mode == Instruction.INDEXED;
    String time =
        hidesExtra
            ? String.valueOf(instruction.cycles(mode, is6809) + 1)
            : time(instruction, mode, is6809);
    return recorded.getOrDefault(instruction.mnemonic(), List.of()).stream()
        .anyMatch(line -> line.bytes().startsWith(listed) && line.time().equals(time));
  }

  private static Map<String, List<Recorded>> recordedListings(boolean is6809) throws IOException {
    Map<String, List<Recorded>> recorded = new HashMap<>();
    try (var cases =
        Files.newDirectoryStream(
            Path.of("../golden/cycles"), is6809 ? "all-*-6809" : "all-*-6309")) {
      for (Path folder : cases) {
        for (String text : Files.readAllLines(folder.resolve("expected/out.lst"))) {
          Matcher line = LISTED.matcher(text);
          if (line.matches()) {
            String base = line.group(2) == null ? "0" : line.group(2);
            String mark = line.group(3) == null ? "" : line.group(3).replace("+?", "?");
            recorded
                .computeIfAbsent(line.group(4), mnemonic -> new ArrayList<>())
                .add(new Recorded(line.group(1), base + mark));
          }
        }
      }
    }
    return recorded;
  }

  @Test
  void eachRowIsFoundByItsMnemonic() {
    List<String> found = new ArrayList<>();
    for (String mnemonic : InstructionTable.mnemonics()) {
      InstructionTable.named(mnemonic).forEach(row -> found.add(row.mnemonic()));
    }
    assertThat(found)
        .isEqualTo(InstructionTable.all().stream().map(Instruction::mnemonic).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "ld", "ldaa", "zz", "aba both", "wai both 6800compat inherent"})
  void noOtherWordIsFound(String word) {
    assertThat(InstructionTable.named(word)).isEmpty();
  }

  private static String opcode(Instruction instruction, int mode) {
    Bytes bytes = new Bytes();
    instruction.writeOpcode(mode, bytes);
    return HexFormat.of().withUpperCase().formatHex(bytes.toArray());
  }

  @Test
  void theManualPrintsTheTable() throws IOException {
    List<String> rows = new ArrayList<>();
    for (Instruction instruction : InstructionTable.all()) {
      List<String> modes = modesOf(instruction.syntax());
      for (int mode = 0; mode < modes.size(); mode++) {
        if (!modes.get(mode).isEmpty()) {
          rows.add(manualRow(instruction, mode, modes.get(mode)));
        }
      }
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

    return String.join(
        "\t",
        instruction.mnemonic(),
        !instruction.existsOn(true) ? "6309" : instruction.existsOn(false) ? "both" : "6809",
        instruction.pragma().isEmpty() ? "-" : instruction.pragma(),
        instruction.syntax().word(),
        modeName,
        opcode(instruction, mode),
        time(instruction, mode, true),
        time(instruction, mode, false));
  }

  private static String time(Instruction instruction, int mode, boolean is6809) {
    int cycles = instruction.cycles(mode, is6809);
    String mark = Cycles.isSplit(cycles) ? "+" : Cycles.varies(cycles) ? "?" : "";
    return instruction.existsOn(is6809) ? Cycles.base(cycles) + mark : "-";
  }
}
