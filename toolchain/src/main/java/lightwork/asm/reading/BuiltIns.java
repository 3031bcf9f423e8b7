package lightwork.asm.reading;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.directives.Directive;
import lightwork.asm.program.Pragma;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.isa.Instruction;
import lightwork.isa.InstructionTable;
import lightwork.isa.Syntax;
import lightwork.text.Ascii;
import lightwork.text.EightBytes;
import lightwork.text.Text;
import lightwork.text.WordTable;
import org.jspecify.annotations.Nullable;

/**
 * The instructions and directives, by name; see
 * docs/reference/instructions.md#which-mnemonics-exist.
 */
public final class BuiltIns {
  private static final int LONGEST_NAME = "*pragmapush".length();
  private static final int LONGEST_INHERENT = "pshsw".length();
  private static final int RECENT_BITS = 8;

  /** What one name is. */
  static final class Entry {
    private final @Nullable Directive directive;

    /** The instruction, or one for each processor. */
    private final List<Instruction> rows;

    /** The pragmas under which the entry was last judged, and the results. */
    private int judged;

    private @Nullable Directive availableDirective;
    private @Nullable Instruction availableInstruction;

    Entry(@Nullable Directive directive, List<Instruction> rows) {
      this.directive = directive;
      this.rows = rows;
      judge(0);
    }

    /** The directive, if it is one and exists under some pragmas. */
    @Nullable Directive directive(int pragmas) {
      if (judged != pragmas) {
        judge(pragmas);
      }
      return availableDirective;
    }

    /** The instruction, if it is one and exists under some pragmas. */
    @Nullable Instruction instruction(int pragmas) {
      if (judged != pragmas) {
        judge(pragmas);
      }
      return availableInstruction;
    }

    private void judge(int pragmas) {
      judged = pragmas;
      if (directive != null) {
        boolean exists = !directive.needsAsm09() || Pragma.ASM09.isIn(pragmas);
        availableDirective = exists ? directive : null;
      } else if (!rows.isEmpty()) {
        Instruction candidate = forProcessor(pragmas);
        boolean exists =
            candidate.existsOn(Pragma.CPU_6809.isIn(pragmas)) && isOn(candidate.pragma(), pragmas);
        availableInstruction = exists ? candidate : null;
      }
    }

    private static boolean isOn(String pragma, int pragmas) {
      Pragma.Setting setting = pragma.isEmpty() ? null : Pragma.named(pragma);
      return setting == null || setting.pragma().isIn(pragmas);
    }

    private Instruction forProcessor(int pragmas) {
      return rows.get(rows.get(0).existsOn(Pragma.CPU_6809.isIn(pragmas)) ? 0 : rows.size() - 1);
    }

    /** Says why the name, spelled as given, does not exist under some pragmas. */
    Diagnostic whyNot(String name, int pragmas) {
      if (directive != null) {
        return Diagnostic.of(SourceProblem.NEEDS_PRAGMA, name, "asm09");
      }
      Instruction candidate = forProcessor(pragmas);
      boolean is6809 = Pragma.CPU_6809.isIn(pragmas);
      if (rows.size() > 1) {
        return Diagnostic.of(SourceProblem.ONLY_6309, name)
            .help("pragma 6809conv makes it from 6809 instructions");
      }
      if (candidate.existsOn(is6809)) {
        return Diagnostic.of(SourceProblem.NEEDS_PRAGMA, name, candidate.pragma());
      }
      return Diagnostic.of(is6809 ? SourceProblem.ONLY_6309 : SourceProblem.ONLY_6809, name);
    }
  }

  /** The words that have been asked for. To enter all names would be most of a small run. */
  private final WordTable<Entry> table = new WordTable<>(128);

  private final Entry nothing = new Entry(null, List.of());

  // The latest short words that fell to each pair of slots, as spelled, and what they are.
  private final long[] recentWords = new long[1 << RECENT_BITS];
  private final @Nullable Entry[] recentEntries = new Entry[1 << RECENT_BITS];

  @Nullable Entry find(byte[] text, int start, int end) {
    if (end - start > Long.BYTES || start == end) {
      return lookUp(text, start, end);
    }
    long word = EightBytes.load(text, start, end);
    int slot = (int) (EightBytes.mix(0, word) >>> (Long.SIZE - RECENT_BITS));
    if (recentWords[slot] != word) {
      if (recentWords[slot ^ 1] == word) {
        return recentEntries[slot ^ 1];
      }
      recentWords[slot ^ 1] = recentWords[slot];
      recentEntries[slot ^ 1] = recentEntries[slot];
      recentWords[slot] = word;
      recentEntries[slot] = lookUp(text, start, end);
    }
    return recentEntries[slot];
  }

  private @Nullable Entry lookUp(byte[] text, int start, int end) {
    Entry entry = table.get(text, start, end);
    if (entry == null) {
      entry = search(text, start, end);
    }
    return entry == nothing ? null : entry;
  }

  private Entry search(byte[] text, int start, int end) {
    // Comments after a label come here too, and would fill the table.
    if (start == end || end - start > LONGEST_NAME || text[start] == ';') {
      return nothing;
    }
    String word = Text.lower(Text.of(text, start, end));
    List<Instruction> rows = InstructionTable.named(word);
    Directive directive = rows.isEmpty() ? Directive.named(word) : null;
    Entry entry = directive == null && rows.isEmpty() ? nothing : new Entry(directive, rows);
    table.put(word, entry);
    return entry;
  }

  /** Whether a label spells an instruction that takes no operand. Most are not even looked up. */
  boolean isInherent(byte[] text, int start, int end, int pragmas) {
    boolean mayBe =
        end - start <= LONGEST_INHERENT && end - start > 1 && Ascii.isLetter(text[start + 1]);
    Entry entry = mayBe ? lookUp(text, start, end) : null;
    Instruction named = entry == null ? null : entry.instruction(pragmas);
    return named != null && named.syntax() == Syntax.INHERENT;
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
    List<String> names = new ArrayList<>();
    for (Directive directive : Directive.values()) {
      names.addAll(directive.names());
    }
    names.addAll(InstructionTable.mnemonics());
    names.removeIf(
        name -> {
          Entry entry = find(Text.bytes(name), 0, name.length());
          return entry == null
              || (entry.directive(pragmas) == null && entry.instruction(pragmas) == null);
        });
    return names;
  }
}
