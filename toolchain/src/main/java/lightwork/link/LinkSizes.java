package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.image.MemoryUse;
import lightwork.image.MemoryUse.Use;
import lightwork.image.SizeRanking;
import lightwork.image.SizeReport;
import lightwork.object.PrintedNames;
import lightwork.text.Bytes;

/** Measures a program for its size report; see docs/reference/size-report.md#from-lwlink. */
public final class LinkSizes {
  /** The list of exports is worth its room if one of so many is not among the routines. */
  private static final int TELLING_EXPORTS = 3;

  private LinkSizes() {}

  public static Bytes report(LinkedProgram program) {
    boolean isModule = program.format() == LinkFormat.OS9;
    MemoryUse memory = new MemoryUse();
    MemoryUse data = isModule ? new MemoryUse() : memory;
    SizeRanking sections = new SizeRanking();
    SizeRanking objects = new SizeRanking();
    for (LayoutEntry entry : program.layout()) {
      if (entry.section().isBss()) {
        data.add(Use.RESERVED, entry.runAddress(), entry.size());
      } else {
        memory.add(Use.LOADED, entry.address(), entry.size());
        memory.add(Use.RUN, entry.runAddress(), entry.hasRunAddress() ? entry.size() : 0);
      }
      String name = PrintedNames.shown(entry.section().name());
      sections.add(name, entry.runAddress() & 0xFFFF, entry.size());
      objects.add(entry.origin().toString(), entry.size());
    }

    SizeReport report = new SizeReport().memory(isModule ? "Module" : "Memory", memory);
    if (isModule) {
      report.memory("Data area", data);
    }
    List<LinkedSymbol> symbols = byPlace(program);
    SizeRanking routines = stretches(program, symbols, false);
    SizeRanking exports = stretches(program, symbols, true);
    report.largest("sections", sections).largest("objects", objects).largest("routines", routines);
    if (!routines.largest(SizeReport.RANKED).containsAll(exports.largest(TELLING_EXPORTS))) {
      report.largest("exports, each up to the next", exports);
    }
    return report.text();
  }

  /** The symbols that may start a routine, by section and offset, with exports ahead of equals. */
  private static List<LinkedSymbol> byPlace(LinkedProgram program) {
    List<LinkedSymbol> symbols = new ArrayList<>();
    for (LinkedSymbol symbol : program.symbols()) {
      if (symbol.entry() >= 0
          && symbol.scope() < 0
          && offset(program, symbol) < program.layout().get(symbol.entry()).code().size()) {
        symbols.add(symbol);
      }
    }
    symbols.sort(
        (a, b) ->
            a.entry() != b.entry()
                ? a.entry() - b.entry()
                : offset(program, a) - offset(program, b));
    return symbols;
  }

  private static int offset(LinkedProgram program, LinkedSymbol symbol) {
    return (symbol.value() - program.layout().get(symbol.entry()).runAddress()) & 0xFFFF;
  }

  /** The bytes from each symbol up to the next, or to the end of its section. */
  private static SizeRanking stretches(
      LinkedProgram program, List<LinkedSymbol> symbols, boolean onlyExports) {
    SizeRanking ranking = new SizeRanking();
    LinkedSymbol open = null;
    for (int i = 0; i <= symbols.size(); i++) {
      LinkedSymbol next = i < symbols.size() ? symbols.get(i) : null;
      if (next != null && onlyExports && next.kind() != LinkedSymbol.Kind.EXPORT) {
        continue;
      }
      if (open != null) {
        LayoutEntry entry = program.layout().get(open.entry());
        int end =
            next != null && next.entry() == open.entry()
                ? offset(program, next)
                : entry.code().size();
        int size = end - offset(program, open);
        if (size == 0) {
          continue; // Of the names for one address, the first stands for all.
        }
        String name = PrintedNames.shown(open.name()) + " in " + entry.origin();
        ranking.add(name, open.value(), size);
      }
      open = next;
    }
    return ranking;
  }
}
