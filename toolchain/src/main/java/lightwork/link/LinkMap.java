package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Failure;
import lightwork.diag.LinkProblem;
import lightwork.object.Allowance;
import lightwork.object.ObjectSymbol;
import lightwork.object.PrintedNames;
import lightwork.text.Bytes;

/** The map of a program; see docs/reference/lwlink.md#the-map. */
public final class LinkMap {
  /** A section that is placed again and again has its symbols in the map each time. */
  private static final int SYMBOL_LIMIT = Allowance.LIMIT;

  /** A line that is already written out, so that its length is paid for before it is sorted. */
  private record Line(String name, String file, int start, int end) {}

  private final Bytes unsorted = new Bytes(4096);
  private final List<Line> lines = new ArrayList<>();

  private LinkMap() {}

  public static Bytes write(LinkedProgram program) {
    return new LinkMap().map(program);
  }

  private Bytes map(LinkedProgram program) {
    Bytes out = new Bytes(4096);
    symbols(program.sectionSymbols(), "<synthetic>", 0);
    for (LayoutEntry entry : program.layout()) {
      PrintedNames.escape(out.text("Section: "), entry.section().name(), true);
      out.text(" (").text(entry.file()).text(") load at ").hexAtLeast(entry.address(), 4);
      out.text(", length ").hexAtLeast(entry.size(), 4);
      if (entry.hasRunAddress()) {
        out.text(", run at ").hexAtLeast(entry.runAddress(), 4);
      }
      out.add('\n');
      symbols(entry.section().locals(), entry.file(), entry.runAddress());
    }
    out.reserve(unsorted.size());
    lines.sort(LinkMap::compare);
    for (Line line : lines) {
      out.add(unsorted.array(), line.start(), line.end() - line.start());
    }
    return out;
  }

  /** Goes from last to first, which is the order that the sort keeps among equals. */
  private void symbols(List<ObjectSymbol> symbols, String file, int base) {
    if (lines.size() + symbols.size() > SYMBOL_LIMIT) {
      throw new Failure(LinkProblem.TOO_MANY_SYMBOLS, SYMBOL_LIMIT);
    }
    for (int i = symbols.size() - 1; i >= 0; i--) {
      ObjectSymbol symbol = symbols.get(i);
      int start = unsorted.size();
      PrintedNames.escape(unsorted.text("Symbol: "), symbol.name(), true);
      unsorted.text(" (").text(file).text(") = ").hexAtLeast(base + symbol.value(), 4).add('\n');
      lines.add(new Line(symbol.name(), file, start, unsorted.size()));
    }
  }

  private static int compare(Line a, Line b) {
    int byName = a.name().compareTo(b.name());
    return byName != 0 ? byName : a.file().compareTo(b.file());
  }
}
