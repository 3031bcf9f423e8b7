package lightwork.testing;

import java.util.ArrayList;
import java.util.List;
import lightwork.cpu.CpuRegister;
import lightwork.cpu.Event;
import lightwork.diag.Diagnostic;
import lightwork.diag.TestProblem;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import lightwork.testing.Checkpoint.Action;
import lightwork.text.Cursor;
import lightwork.text.Text;

/** Reads the operands of the directives that act at run time. */
final class ActionReader {
  private final OperandSyntax syntax;
  private final Cursor cursor;
  private final ExpressionReader expressions;
  private final List<Value> recorded;
  private final List<Action> actions = new ArrayList<>();

  /** Makes a reader that adds the address of each {@code writes[]} to a list. */
  ActionReader(OperandSyntax syntax, ExpressionReader expressions, List<Value> recorded) {
    this.syntax = syntax;
    this.expressions = expressions;
    this.recorded = recorded;
    cursor = syntax.cursor;
  }

  List<Action> read(TestDirective directive) {
    if (syntax.atEnd() && directive != TestDirective.ALLOW) {
      syntax.missing("the operand");
      return actions;
    }
    switch (directive) {
      case GIVEN -> {
        do {
          given();
        } while (syntax.take(','));
      }
      case EXPECT -> expect();
      case KEEPS -> keeps();
      case ALLOW -> allow();
      default -> raise();
    }
    return actions;
  }

  private void given() {
    int start = syntax.next();
    if (syntax.takeIndexed("reads")) {
      Formula address = expressions.formula();
      syntax.expect(']');
      equalsSign();
      actions.add(Actions.script(address, source(false)));
      return;
    }
    Block block = expressions.block();
    if (block instanceof Block.InMemory memory) {
      equalsSign();
      actions.add(Actions.fill(memory, source(memory.count() != null)));
      return;
    }
    if (block == null && syntax.name().isEmpty()) {
      syntax.missing("a place");
    }
    Reading term = block == null ? expressions.ownTerm(start) : null;
    if (!(term instanceof Reading.Place place) || isPc(term)) {
      String name = cursor.since(start);
      Diagnostic refusal = Diagnostic.of(TestProblem.NOT_A_PLACE, name);
      boolean isSymbol = term == null && block == null;
      syntax.error(
          syntax.assembler.excerpt(start, cursor.at()),
          isSymbol ? refusal.help("for the memory there, write byte[" + name + "]") : refusal);
      return;
    }
    equalsSign();
    int valueStart = syntax.next();
    Value value = expressions.expression();
    if (value instanceof Constant constant && !fits(constant.number(), place.bits())) {
      syntax.error(valueStart, TestProblem.VALUE_TOO_WIDE, constant.number(), place.text());
    }
    actions.add(Actions.give(place, Formula.of(value)));
  }

  private static boolean fits(int value, int bits) {
    return bits == 1 ? value >>> 1 == 0 : bits == 32 || value >> bits == 0 || value >> bits == -1;
  }

  private static boolean isPc(Reading term) {
    return term instanceof Reading.RegisterBits bits && bits.register == CpuRegister.PC;
  }

  private void equalsSign() {
    syntax.expect('=');
    if (cursor.peek() == '=') {
      syntax.missing("a value");
    }
  }

  /** Reads the bytes on the right of a sign. One side must say how many they are. */
  private Block source(boolean otherHasSize) {
    Block block = note(expressions.bytes());
    if (!otherHasSize && block instanceof Block.InMemory memory && memory.count() == null) {
      syntax.error(syntax.next(), TestProblem.TEST_SYNTAX, "a count", "bytes[ADDRESS,COUNT]");
    }
    return block;
  }

  private Block note(Block block) {
    if (block instanceof Block.Written written) {
      recorded.add(written.address());
    }
    return block;
  }

  private void expect() {
    int start = syntax.next();
    Block actual = expressions.block();
    if (actual == null) {
      Value condition = expressions.expression();
      Diagnostic idle = IdleChecks.find(condition);
      if (idle != null) {
        syntax.error(syntax.assembler.excerpt(start, cursor.at()), idle);
      }
      actions.add(Actions.expect(condition));
      return;
    }
    int equality = expressions.takeEquality();
    if (equality == 0) {
      syntax.error(cursor.at(), TestProblem.TEST_SYNTAX, "== or !=", "expect BLOCK == \"TEXT\"");
    }
    boolean hasSize = !(actual instanceof Block.InMemory memory) || memory.count() != null;
    Block expected = source(hasSize);
    if (!hasSize && expected instanceof Block.Listed listed && listed.bytes().isEmpty()) {
      syntax.error(
          start,
          TestProblem.ALWAYS_TRUE,
          "it compares no bytes",
          "for an empty string, compare with 0");
    }
    actions.add(Actions.compare(note(actual), equality > 0, expected));
  }

  private void keeps() {
    List<Reading.RegisterBits> registers = new ArrayList<>();
    do {
      int start = syntax.next();
      String name = syntax.name();
      Reading.RegisterBits register = expressions.register(start);
      if (name.isEmpty()) {
        syntax.missing("a register");
      } else if (register == null || isPc(register)) {
        syntax.error(start, TestProblem.NOT_A_REGISTER, name);
      } else {
        registers.add(register);
      }
    } while (syntax.take(','));
    actions.add(Actions.keep(registers.toArray(new Reading.RegisterBits[0])));
  }

  private void allow() {
    if (syntax.atEnd()) {
      actions.add(Actions.allowAll());
    } else {
      Formula address = expressions.formula();
      actions.add(Actions.allow(address, syntax.take(',') ? expressions.formula() : run -> 1));
    }
  }

  private void raise() {
    int start = syntax.next();
    String name = syntax.name();
    for (Event event : Event.values()) {
      if (event.isInterrupt() && event.name().equals(Text.upper(name))) {
        actions.add(Actions.raise(event, syntax.take(',') ? expressions.formula() : run -> 0));
        return;
      }
    }
    cursor.skipWord(',', ';');
    syntax.error(start, TestProblem.NOT_A_LINE, cursor.since(start));
  }
}
