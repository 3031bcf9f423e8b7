package lightwork.asm.report;

import java.util.List;
import lightwork.asm.output.Output;
import lightwork.asm.program.Line;
import lightwork.asm.program.Locations;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.program.Section;
import lightwork.asm.reading.SourceProgram;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbol;
import lightwork.expr.Constant;
import lightwork.isa.Cycles;
import lightwork.text.Bytes;
import lightwork.text.Json;
import org.jspecify.annotations.Nullable;

/** Symbols and source lines for debuggers, as JSON; see docs/reference/debug-info.md. */
public final class DebugInfo {
  private static final int VERSION = 1;

  private final SourceProgram program;
  private final FinalValues values;
  private final Bytes out = new Bytes();
  private final Json json = new Json(out);

  private DebugInfo(SourceProgram program, Output output) {
    this.program = program;
    values = new FinalValues(program, output);
  }

  public static Bytes write(SourceProgram program, Output output, List<SymbolEntry> symbols) {
    return new DebugInfo(program, output).write(symbols);
  }

  private Bytes write(List<SymbolEntry> symbols) {
    json.open('{').key("format").value("lightwork-asm-debug-info").key("version").value(VERSION);
    json.key("output").value(program.options().outputName());
    json.key("outputFormat").value(program.options().format().word());
    Operand entry = program.entry();
    if (entry != null && values.of(entry.value()) instanceof Constant constant) {
      json.key("entry").value(constant.number());
    }
    json.key("symbols").open('[');
    symbols.forEach(this::symbol);
    json.close(']').key("runs").open('[');
    for (Line line : program.lines()) {
      if (line.byteCount() > 0) {
        run(line);
      }
    }
    json.close(']').close('}');
    return out.add('\n');
  }

  private void symbol(SymbolEntry entry) {
    Symbol symbol = entry.symbol();
    json.open('{').key("name").value(symbol.name().toString()).key("value");
    if (entry.isComplete()) {
      json.value(entry.value());
    } else {
      json.nothing();
    }
    section(entry.section());
    Line line = symbol.line();
    boolean isLabel = line != null && program.facts().holds(line, ReportFacts.PLAIN_LABEL);
    json.key("kind").value(symbol.isSet() ? "set" : isLabel ? "label" : "equ");
    json.key("local").value(symbol.isLocal()).key("listed").value(!entry.isHidden());
    if (line != null) {
      place(line);
    }
    json.close('}');
  }

  private void run(Line line) {
    ReportFacts facts = program.facts();
    json.open('{').key("address").value(values.address(line)).key("size").value(line.byteCount());
    section(line.section());
    json.key("kind").value(facts.holds(line, ReportFacts.CODE) ? "code" : "data");
    if (Cycles.base(facts.cyclesOf(line)) != 0) {
      json.key("cycles").value(Cycles.total(facts.cyclesOf(line)));
      json.key("cyclesVary").value(Cycles.varies(facts.cyclesOf(line)));
      json.key("cpu").value(line.has(Pragma.CPU_6809) ? "6809" : "6309");
    }
    place(line);
    Line call = line.origin().callInFile();
    if (call != null) {
      json.key("call").open('{');
      place(call);
      json.close('}');
    }
    json.close('}');
  }

  private void section(@Nullable Section section) {
    if (section != null) {
      json.key("section").value(section.name());
    }
  }

  private void place(Line line) {
    json.key("file").value(Locations.file(line)).key("line").value(Locations.fileLine(line));
  }
}
