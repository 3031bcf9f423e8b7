package lightwork.asm.directives;

import lightwork.asm.program.Limits;
import lightwork.asm.source.Input;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.expr.Budget;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Cursor;
import lightwork.text.NameTable;
import lightwork.text.Text;

/** SETSTR and INCLUDESTR; see docs/reference/macros.md#string-variables. */
public final class StringVariables implements Handler {
  private static final String ESCAPE_LETTERS = "nrtfe";
  private static final String ESCAPE_VALUES = "\n\r\t\f\033";

  private final Statement statement;
  private final Cursor cursor;
  private final Input input;
  private final Budget budget;
  private final NameTable<Bytes> variables = new NameTable<>();
  private int bytesHeld;

  public StringVariables(Statement statement, Input input, Budget budget) {
    this.statement = statement;
    this.input = input;
    this.budget = budget;
    cursor = statement.cursor();
  }

  @Override
  public void assemble(Directive directive) {
    if (directive == Directive.SETSTR) {
      set();
      return;
    }
    Bytes text = new Bytes();
    if (open() && read(text).size() > 0) {
      input.includeString(statement.line(), text.toArray());
    }
  }

  private void set() {
    if (cursor.atEnd()) {
      statement.missing(Diagnostic.of(SourceProblem.EXPECTED, "name=\"string\""));
      return;
    }
    int start = cursor.at();
    while (!cursor.atEnd() && cursor.peek() != '=') {
      cursor.skip(1);
    }
    String name = cursor.since(start);
    Bytes old = variables.get(name);
    int oldSize = old == null ? 0 : old.size();
    Bytes value = new Bytes(16);
    // A variable that is removed is the same as an empty one.
    if (cursor.take('=') && open()) {
      // A table is built by adding to one variable, which must not copy it each time.
      value = read(old != null && takeOnlyReference(name) ? old : value);
    }
    variables.put(name, value);
    bytesHeld += value.size() - oldSize;
    requireRoom(bytesHeld);
  }

  /** Passes over a reference to a variable, if it comes next and is the last one to it. */
  private boolean takeOnlyReference(String name) {
    int start = cursor.at();
    String reference = "%(" + name + ")";
    boolean plain = name.indexOf(')') < 0 && name.indexOf('"') < 0;
    boolean takes = plain && cursor.rest().lastIndexOf(reference) == 0;
    cursor.moveTo(takes ? start + reference.length() : start);
    return takes;
  }

  /** Passes over the opening quote, and says whether there is one. */
  private boolean open() {
    boolean quoted = cursor.take('"');
    if (!quoted && !cursor.atBlankOrEnd()) {
      statement.missing(Diagnostic.of(SourceProblem.EXPECTED, "a string in double quotes"));
    }
    return quoted;
  }

  /** Adds the rest of a general string to some text. */
  private Bytes read(Bytes text) {
    int cut = -1;
    while (!cursor.atEnd() && !cursor.take('"')) {
      int c = cursor.next();
      if (c == '\\' && !cursor.atEnd()) {
        c = escape();
        cut = c == 0 && cut < 0 ? text.size() : cut;
        text.add(c);
      } else if (c != '\\' && !(c == '%' && takeVariable(text))) {
        text.add(c);
      }
    }
    text.truncate(cut < 0 ? text.size() : cut);
    return text;
  }

  private int escape() {
    int c = cursor.next();
    if (c == 'x' && (Ascii.digit(cursor.peek()) | Ascii.digit(cursor.peek(1))) < 16) {
      int high = Ascii.digit(cursor.next());
      return 16 * high + Ascii.digit(cursor.next());
    }
    int letter = ESCAPE_LETTERS.indexOf(c);
    return letter < 0 ? c : ESCAPE_VALUES.charAt(letter);
  }

  private boolean takeVariable(Bytes text) {
    if (cursor.peek() != '(') {
      return false;
    }
    int length = 1;
    for (; cursor.peek(length) != ')'; length++) {
      if (cursor.peek(length) == Cursor.END || cursor.peek(length) == '"') {
        budget.spend(length / 16);
        return false;
      }
    }
    Bytes value = variables.get(Text.of(cursor.text(), cursor.at() + 1, cursor.at() + length));
    cursor.skip(length + 1);
    if (value != null) {
      requireRoom(text.size() + value.size());
      budget.spend(value.size() / 16);
      text.add(value);
    }
    return true;
  }

  private static void requireRoom(int bytes) {
    if (bytes > Limits.STRING_BYTES) {
      throw new Failure(SourceProblem.STRINGS_TOO_LONG, Limits.STRING_BYTES >> 20);
    }
  }
}
