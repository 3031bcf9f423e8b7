package lightwork.asm.reading;

import java.util.List;
import lightwork.asm.directives.Directive;
import lightwork.asm.program.Pragma;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.isa.Instruction;
import lightwork.isa.InstructionTable;
import lightwork.text.Text;
import lightwork.text.WordTable;
import org.jspecify.annotations.Nullable;

/**
 * The instructions and directives, by name; see
 * docs/reference/instructions.md#which-mnemonics-exist.
 */
public final class BuiltIns {
  /** One name. An instruction's rows are decoded when a line first uses it. */
  static final class Entry {
    private final @Nullable Directive directive;
    private final int row;
    private int otherRow = -1;
    private @Nullable Instruction instruction;
    private @Nullable Instruction other;

    /** The pragmas under which the entry was last judged, and the result. */
    private int judged;

    private boolean wasJudged;
    private @Nullable Instruction available;

    Entry(@Nullable Directive directive, int row) {
      this.directive = directive;
      this.row = row;
    }

    /** The directive, if it is one and exists under some pragmas. */
    @Nullable Directive directive(int pragmas) {
      return directive != null && directive.needsAsm09() && !Pragma.ASM09.isIn(pragmas)
          ? null
          : directive;
    }

    /** The instruction, if it is one and exists under some pragmas. */
    @Nullable Instruction instruction(int pragmas) {
      if (directive == null && (!wasJudged || judged != pragmas)) {
        Instruction candidate = forProcessor(pragmas);
        boolean exists =
            candidate.existsOn(Pragma.CPU_6809.isIn(pragmas)) && isOn(candidate.pragma(), pragmas);
        available = exists ? candidate : null;
        judged = pragmas;
        wasJudged = true;
      }
      return available;
    }

    private static boolean isOn(String pragma, int pragmas) {
      Pragma.Setting setting = pragma.isEmpty() ? null : Pragma.named(pragma);
      return setting == null || setting.pragma().isIn(pragmas);
    }

    private Instruction forProcessor(int pragmas) {
      if (instruction == null) {
        instruction = new Instruction(row);
        other = otherRow < 0 ? null : new Instruction(otherRow);
      }
      return other == null || instruction.existsOn(Pragma.CPU_6809.isIn(pragmas))
          ? instruction
          : other;
    }

    /** Says why the name, spelled as given, does not exist under some pragmas. */
    Diagnostic whyNot(String name, int pragmas) {
      if (directive != null) {
        return Diagnostic.of(SourceProblem.NEEDS_PRAGMA, name, "asm09");
      }
      Instruction candidate = forProcessor(pragmas);
      boolean is6809 = Pragma.CPU_6809.isIn(pragmas);
      if (other != null) {
        return Diagnostic.of(SourceProblem.ONLY_6309, name)
            .help("pragma 6809conv makes it from 6809 instructions");
      }
      if (candidate.existsOn(is6809)) {
        return Diagnostic.of(SourceProblem.NEEDS_PRAGMA, name, candidate.pragma());
      }
      return Diagnostic.of(is6809 ? SourceProblem.ONLY_6309 : SourceProblem.ONLY_6809, name);
    }
  }

  private final WordTable<Entry> table = new WordTable<>(1024);

  public BuiltIns() {
    for (Directive directive : Directive.values()) {
      Entry entry = new Entry(directive, -1);
      for (String name : directive.names()) {
        table.put(name, 0, name.length(), entry);
      }
    }
    String rows = InstructionTable.ROWS;
    Entry previous = null;
    for (int row = 0; row < rows.length(); row = rows.indexOf('\n', row) + 1) {
      int end = rows.indexOf(' ', row);
      if (previous != null && rows.regionMatches(previous.row, rows, row, end + 1 - row)) {
        previous.otherRow = row;
      } else {
        previous = new Entry(null, row);
        table.put(rows, row, end, previous);
      }
    }
  }

  @Nullable Entry find(byte[] text, int start, int end) {
    return table.get(text, start, end);
  }

  /** Whether a word is built in, under some pragma or other. */
  public boolean has(byte[] text, int start, int end) {
    return find(text, start, end) != null;
  }

  /** The directive that a word is, under some pragma or other; or null. */
  public @Nullable Directive directive(byte[] text, int start, int end) {
    Entry entry = find(text, start, end);
    return entry == null ? null : entry.directive;
  }

  /** The instruction that a word is under some pragmas, or null. */
  public @Nullable Instruction instruction(String word, int pragmas) {
    Entry entry = find(Text.bytes(word), 0, word.length());
    return entry == null ? null : entry.instruction(pragmas);
  }

  /** The names that exist under some pragmas. */
  public List<String> names(int pragmas) {
    List<String> names = table.words();
    names.removeIf(
        name -> {
          Entry entry = find(Text.bytes(name), 0, name.length());
          return entry == null
              || (entry.directive(pragmas) == null && entry.instruction(pragmas) == null);
        });
    return names;
  }
}
