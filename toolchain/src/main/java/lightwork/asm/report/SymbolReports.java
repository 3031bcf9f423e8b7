package lightwork.asm.report;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Format;
import lightwork.asm.program.Section;
import lightwork.asm.symbols.Symbol;
import lightwork.text.Bytes;

/** The symbol table, the map and the dump; see docs/reference/listings.md#symbols. */
public final class SymbolReports {
  private static final int NAME_WIDTH = 32;
  private static final String INCOMPLETE = "<<incomplete>>";

  private SymbolReports() {}

  /** The symbols that the table at the end of a listing shows. */
  public static List<SymbolEntry> inTable(List<SymbolEntry> entries, boolean withLocals) {
    List<SymbolEntry> shown = new ArrayList<>(entries.size());
    for (SymbolEntry entry : entries) {
      if (!entry.isHidden() && (withLocals || !entry.symbol().isLocal())) {
        shown.add(entry);
      }
    }
    return shown;
  }

  static void tableRow(SymbolEntry entry, Format format, Bytes out) {
    Symbol symbol = entry.symbol();
    Section section = entry.section();
    out.add('[').add(symbol.isSet() ? 'S' : ' ');
    if (format == Format.OBJ) {
      out.add(entry.isComplete() && section == null ? 'c' : 's');
    }
    out.add(symbol.isLocal() ? 'L' : 'G').add(']').add(' ');
    symbol.name().writeTo(out);
    out.repeat(' ', NAME_WIDTH - symbol.name().length()).add(' ');
    if (!entry.isComplete()) {
      out.text(INCOMPLETE);
    } else if (section == null) {
      out.hexAtLeast(entry.value(), 4);
    } else {
      out.hexAtLeast(entry.value(), 4).text(" (").text(section.name()).add(')');
    }
    out.add('\n');
  }

  public static Bytes map(List<SymbolEntry> entries, String outputName) {
    Bytes out = new Bytes();
    for (SymbolEntry entry : entries) {
      if (!entry.isHidden() && entry.isComplete()) {
        entry.symbol().name().writeTo(out.text("Symbol: "));
        if (entry.symbol().isLocal()) {
          out.add('_').hexAtLeast(entry.value(), 4);
        }
        out.text(" (").text(outputName).text(") = ").hexAtLeast(entry.value(), 4).add('\n');
      }
    }
    return out;
  }

  public static Bytes dump(List<SymbolEntry> entries) {
    Bytes out = new Bytes();
    for (SymbolEntry entry : entries) {
      if (!entry.isHidden() && !entry.symbol().isLocal()) {
        entry.symbol().name().writeTo(out);
        out.text(entry.symbol().isSet() ? " SET " : " EQU ");
        if (entry.isComplete()) {
          out.add('$').hexAtLeast(entry.value(), 4).add('\n');
        } else {
          out.text("0 ; " + INCOMPLETE + "\n");
        }
      }
    }
    return out;
  }
}
