package lightwork.asm.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightwork.asm.directives.Directive;
import lightwork.asm.pitfalls.Rereader;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Macro;
import lightwork.asm.program.Omissions;
import lightwork.asm.reading.BuiltIns;
import lightwork.asm.reading.SourceProgram;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Name;
import lightwork.asm.symbols.Symbol;
import lightwork.diag.SuggestionBudget;
import lightwork.isa.Instruction;
import lightwork.text.Text;
import lightwork.text.WordTable;
import org.jspecify.annotations.Nullable;

/** The program as the explanations see it. */
final class Evidence {
  final SourceProgram program;
  final Omissions omissions;
  final BuiltIns builtIns = new BuiltIns();
  final OtherAssemblers others = new OtherAssemblers();
  final SuggestionBudget suggestions = new SuggestionBudget();
  final Statement splitter;
  final Rereader rereader;
  final List<LineDiagnostic> errors;
  private final Map<Name, List<Symbol>> namesakes = new HashMap<>();

  private @Nullable WordTable<Macro> macros;

  Evidence(SourceProgram program, LineDiagnostics diagnostics) {
    this.program = program;
    omissions = diagnostics.omissions();
    errors = diagnostics.errors();
    splitter = new Statement(diagnostics);
    rereader = new Rereader(program.symbols());
  }

  Fields fields(Line line) {
    return Fields.of(splitter, line);
  }

  /** Whether a word is built in, under some pragma or other. */
  boolean isBuiltIn(String word) {
    return builtIns.has(Text.bytes(word), 0, word.length());
  }

  @Nullable Directive directive(String word) {
    return builtIns.directive(Text.bytes(word), 0, word.length());
  }

  /** The instruction that a word is on a line, or null. */
  @Nullable Instruction instruction(String word, Line line) {
    return builtIns.instruction(word, line.pragmas());
  }

  /** The directive of the line that the splitter has just been given. */
  @Nullable Directive splitDirective() {
    return splitter.hasOperation()
        ? builtIns.directive(
            splitter.line().text(), splitter.operationStart(), splitter.operationEnd())
        : null;
  }

  @Nullable Macro macro(String name) {
    if (macros == null) {
      macros = new WordTable<>(64);
      for (Macro macro : program.macros()) {
        macros.put(macro.name(), macro);
      }
    }
    return macros.get(Text.bytes(name), 0, name.length());
  }

  /** The symbols whose names differ from a missing one at most in case. */
  List<Symbol> namesakes(Name name) {
    if (namesakes.isEmpty()) {
      for (LineDiagnostic error : errors) {
        Name missing = program.symbols().names().of(error.diagnostic().subject());
        namesakes.put(missing.family(), new ArrayList<>());
      }
      for (Symbol symbol : program.symbols().table().all()) {
        List<Symbol> family = namesakes.get(symbol.name().family());
        if (family != null) {
          family.add(symbol);
        }
      }
    }
    return namesakes.getOrDefault(name.family(), List.of());
  }

  /** The symbol that a name stands for on a line, now that the whole source has been read. */
  @Nullable Symbol symbol(String name, Line use) {
    return program.symbols().table().find(program.symbols().names().of(name), use);
  }
}
