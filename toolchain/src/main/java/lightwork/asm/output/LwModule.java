package lightwork.asm.output;

import java.util.List;
import lightwork.asm.encoding.Reference;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Section;
import lightwork.asm.reading.SourceProgram;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.SourceProblem;
import lightwork.expr.Constant;
import lightwork.expr.Sum;
import lightwork.expr.Value;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** A program in the lwmod format; see docs/reference/output-formats.md#lwmod. */
final class LwModule {
  private static final int MAGIC = 0x8FCF;
  private static final int HEADER_SIZE = 11;

  private final SourceProgram program;
  private final LineDiagnostics diagnostics;
  private final List<SectionContents> contents;
  private final int[] places;
  private final int callsSize;
  private final int tableOffset;
  private final int tableSize;

  LwModule(SourceProgram program, List<SectionContents> contents, LineDiagnostics diagnostics) {
    this.program = program;
    this.diagnostics = diagnostics;
    this.contents = contents;
    int bssReferences = 0;
    for (SectionContents section : contents) {
      section.references().removeIf(reference -> !accepts(section, reference));
      for (Reference reference : section.references()) {
        Section target = targetOf(reference.value());
        bssReferences += target != null && target.isBss() ? 1 : 0;
      }
    }
    callsSize = bytesOf("calls").size() & ~1;
    int nameOffset = HEADER_SIZE + callsSize;
    int mainOffset = nameOffset + program.options().outputName().length() + 1;
    tableOffset = mainOffset + bytesOf("main").size();
    tableSize = 2 * bssReferences;
    places = new int[contents.size()];
    for (SectionContents section : contents) {
      places[section.section().index()] =
          switch (section.section().name()) {
            case "calls" -> HEADER_SIZE;
            case "modname" -> nameOffset;
            case "main" -> mainOffset;
            case "init" -> tableOffset + tableSize;
            default -> 0;
          };
    }
  }

  /** The module offset of each section, which is 0 for {@code bss}. */
  int[] places() {
    return places;
  }

  /** Whether the format can hold a reference. If so, its offset is stored for the listing. */
  private boolean accepts(SectionContents holder, Reference reference) {
    Section target = targetOf(reference.value());
    int position = positionOf(reference);
    boolean isInside = position >= 0 && position <= holder.size() - 2;
    if (target == null
        || reference.width() != 2
        || !(target.isBss() || target.name().equals("main"))
        || (target.isBss() && holder.section().isBss())
        || !isInside) {
      diagnostics.error(reference.span(), SourceProblem.BAD_MODULE_REFERENCE);
      return false;
    }
    program.code().setWord(reference.line().firstByte() + reference.offset(), offsetOf(reference));
    return true;
  }

  private static @Nullable Section targetOf(Value value) {
    Value term = value instanceof Sum sum && sum.terms().length == 1 ? sum.terms()[0] : value;
    return term instanceof Section section ? section : null;
  }

  private static int offsetOf(Reference reference) {
    return reference.value() instanceof Sum sum ? sum.constant() : 0;
  }

  private static int positionOf(Reference reference) {
    return reference.line().address() + reference.offset();
  }

  private Bytes bytesOf(String name) {
    for (SectionContents section : contents) {
      if (section.section().name().equals(name)) {
        return section.bytes();
      }
    }
    return new Bytes(0);
  }

  Bytes write() {
    Bytes table = new Bytes();
    int bssSize = 0;
    for (int i = contents.size() - 1; i >= 0; i--) {
      SectionContents section = contents.get(i);
      bssSize += section.section().isBss() ? section.size() : 0;
      for (int j = section.references().size() - 1; j >= 0 && !section.section().isBss(); j--) {
        relocate(section, section.references().get(j), table);
      }
    }
    Bytes init = bytesOf("init");
    Bytes out = new Bytes().word(MAGIC).word(tableOffset + tableSize + init.size());
    out.word(tableOffset).word(bssSize).word(entry()).add(callsSize / 2);
    out.add(bytesOf("calls").array(), 0, callsSize).text(program.options().outputName()).add(0);
    return out.add(bytesOf("main")).add(table).add(init);
  }

  private void relocate(SectionContents holder, Reference reference, Bytes table) {
    Section target = targetOf(reference.value());
    if (target != null && target.isBss()) {
      table.word(places[holder.section().index()] + positionOf(reference));
    }
    // Without a table, a reference to main stays an offset within main.
    int base = target == null || tableSize == 0 ? 0 : places[target.index()];
    holder.bytes().setWord(positionOf(reference), base + offsetOf(reference));
  }

  private int entry() {
    Operand entry = program.entry();
    if (entry == null) {
      return 0;
    }
    Symbols symbols = program.symbols();
    boolean usesBss =
        symbols.unknowns().first(entry.value(), u -> u instanceof Section s && s.isBss()) != null;
    return !usesBss && symbols.resolver().placed(entry.value(), places) instanceof Constant constant
        ? constant.number()
        : 0xFFFF;
  }
}
