package lightwork.asm.reading;

import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.text.Text;

/** Explains an operation that is neither built in, nor a macro, nor a structure. */
final class UnknownOperation {
  private UnknownOperation() {}

  /** The error for a statement, given all the names that an operation could have. */
  static Diagnostic explain(Statement statement, BuiltIns builtIns, List<String> names) {
    String name = statement.operation().text();
    Diagnostic diagnostic = Diagnostic.of(SourceProblem.UNKNOWN_OPERATION, name);
    Line line = statement.line();
    TextSpan next = statement.nextWord();
    boolean operationFollows = builtIns.find(line.text(), next.start(), next.end()) != null;
    if (statement.hasLabel()
        && builtIns.find(line.text(), statement.labelStart(), statement.labelEnd()) != null) {
      String label = statement.label().text();
      return diagnostic.help(label + " in column 1 is a label; indent it to make it the operation");
    }
    if (name.indexOf(';') > 0) {
      return diagnostic.help("put a blank before the ;");
    }
    if (!statement.hasLabel() && operationFollows) {
      return diagnostic.help("a label must start in column 1, or end in a colon");
    }
    String lower = Text.lower(name);
    return diagnostic.suggest(names.contains(lower) ? lower : name, names);
  }
}
