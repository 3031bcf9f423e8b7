package lightwork.testing;

import java.util.ArrayList;
import java.util.List;
import lightwork.cpu.CpuRegister;
import lightwork.cpu.Registers;
import lightwork.diag.TestProblem;
import lightwork.expr.Constant;
import lightwork.expr.Parser;
import lightwork.expr.Value;
import lightwork.isa.Processor;
import lightwork.text.Bytes;
import lightwork.text.Cursor;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads lwasm's expressions with the terms of tests; see docs/reference/lwtest.md#expressions. */
final class ExpressionReader implements Parser.Terms {
  private static final int MOST_PARTS = 1000;
  private static final int DEEPEST = 8;

  private final OperandSyntax syntax;
  private final Cursor cursor;
  private final Processor processor;
  private final List<Range> variables;
  private int depth;

  ExpressionReader(OperandSyntax syntax, Processor processor, List<Range> variables) {
    this.syntax = syntax;
    this.processor = processor;
    this.variables = variables;
    cursor = syntax.cursor;
  }

  /** Reads an expression. After an error it gives 0. */
  Value expression() {
    int start = syntax.next();
    if (syntax.hasFailed()) {
      return Constant.ZERO;
    }
    Parser parser = new Parser(cursor, this);
    boolean isSound = ++depth > DEEPEST || parser.parse();
    Value tree = parser.tree();
    if (depth-- > DEEPEST || (tree != null && tree.weight() > MOST_PARTS)) {
      syntax.error(start, TestProblem.TOO_COMPLEX, MOST_PARTS);
    } else if (!isSound && !syntax.hasFailed()) {
      syntax.assembler.reportFault(parser, start);
      syntax.noteFailure();
    }
    return syntax.hasFailed() ? Constant.ZERO : tree == null ? new Constant(parser.number()) : tree;
  }

  Formula formula() {
    return Formula.of(expression());
  }

  /** Reads an expression that needs no run. */
  Value fixedExpression(String what) {
    int start = syntax.next();
    Value value = expression();
    Reading term = Expressions.firstOfRun(value);
    if (term != null) {
      syntax.error(start, TestProblem.NOT_BEFORE_RUN, what, term.text());
    }
    return term == null ? value : Constant.ZERO;
  }

  @Override
  public Value special(int character) {
    return new Reading.Fixed(String.valueOf((char) character), syntax.assembler.special(character));
  }

  @Override
  public Value symbol(int start, int end) {
    Reading own = ownTerm(start);
    if (own != null) {
      return own;
    }
    String name = cursor.since(start);
    return new Reading.Fixed(name, syntax.assembler.symbol(start, end));
  }

  /** The term of tests that the name just read starts, if it does. */
  @Nullable Reading ownTerm(int start) {
    String name = cursor.since(start);
    String lower = Text.lower(name);
    int end = cursor.at();
    if ((lower.equals("byte") || lower.equals("word")) && cursor.takeSpaced('[')) {
      Value address = expression();
      close(']');
      return new Reading.Stored(cursor.since(start), address, lower.equals("word"));
    }
    if (lower.equals("signed") && cursor.takeSpaced('(')) {
      return signed(start);
    }
    cursor.moveTo(end);
    for (int i = 0; i < variables.size(); i++) {
      if (variables.get(i).name().equals(name)) {
        return new Reading.Variable(name, i);
      }
    }
    return lower.equals("cycles") ? new Reading.CycleCount(name) : register(start);
  }

  private Reading signed(int start) {
    Value inside = expression();
    close(')');
    if (inside instanceof Reading.Place place && place.bits() > 1) {
      return new Reading.Signed(cursor.since(start), place);
    }
    syntax.error(start, TestProblem.NO_WIDTH);
    return new Reading.CycleCount("");
  }

  private void close(char bracket) {
    cursor.skipBlanks();
    if (!cursor.take(bracket)) {
      syntax.missing(String.valueOf(bracket));
    }
  }

  /** The register or flag that the name just read stands for, if it does. */
  Reading.@Nullable RegisterBits register(int start) {
    String name = cursor.since(start);
    String lower = Text.lower(name);
    if (lower.startsWith("cc.")) {
      int bit = lower.length() == 4 ? Registers.FLAG_LETTERS.indexOf(lower.charAt(3)) : -1;
      if (bit >= 0) {
        return new Reading.RegisterBits(name, CpuRegister.CC, bit, 1);
      }
      if (!syntax.assembler.isDefined(start, cursor.at())) {
        syntax.error(start, TestProblem.NOT_A_FLAG, name);
      }
    }
    CpuRegister register = CpuRegister.named(name);
    if (register == null || exists(register, processor)) {
      return register == null ? null : new Reading.RegisterBits(name, register, 0, register.bits());
    }
    if (!syntax.assembler.isDefined(start, cursor.at())) {
      syntax.error(start, TestProblem.ONLY_ON_6309, register.name());
    }
    return null;
  }

  static boolean exists(CpuRegister register, Processor processor) {
    return !register.is6309Only() || processor == Processor.HD6309;
  }

  /** Reads a block, if one starts here. */
  @Nullable Block block() {
    if (syntax.takeIndexed("bytes")) {
      Formula address = formula();
      Formula count = syntax.take(',') ? formula() : null;
      close(']');
      return new Block.InMemory(address, count);
    }
    if (syntax.takeIndexed("writes")) {
      Value address = fixedExpression("the address of writes[]");
      close(']');
      return new Block.Written(address);
    }
    return isConsole() ? new Block.Shown() : null;
  }

  /** Takes the word, where what follows shows that it is no symbol of the program. */
  private boolean isConsole() {
    int start = syntax.next();
    boolean isWord = cursor.takeText("console");
    int end = cursor.at();
    boolean isCompared =
        isWord
            && takeEquality() != 0
            && (syntax.atString() || cursor.peek() == '[' || block() != null);
    cursor.moveTo(isCompared ? end : start);
    return isCompared;
  }

  /** Takes {@code ==} and gives 1, or its opposite and gives -1; else 0. */
  int takeEquality() {
    cursor.skipBlanks();
    return cursor.takeText("==") ? 1 : cursor.takeText("!=") || cursor.takeText("<>") ? -1 : 0;
  }

  /** Reads a string, a list in brackets, another block, or the value of a single byte. */
  Block bytes() {
    Block block = block();
    if (block != null) {
      return block;
    }
    List<Formula> bytes = new ArrayList<>();
    if (!syntax.take('[')) {
      item(bytes);
    } else if (!syntax.take(']')) {
      do {
        item(bytes);
      } while (syntax.take(','));
      close(']');
    }
    return new Block.Listed(bytes);
  }

  private void item(List<Formula> bytes) {
    if (!syntax.atString()) {
      bytes.add(formula());
      return;
    }
    Bytes string = syntax.string(false);
    for (int i = 0; i < string.size(); i++) {
      bytes.add(Formula.of(new Constant(string.get(i))));
    }
  }
}
