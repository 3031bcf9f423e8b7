package lightwork.testing;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.extension.Excerpt;
import lightwork.asm.extension.Extension;
import lightwork.asm.extension.ExtensionHost;
import lightwork.cpu.CpuRegister;
import lightwork.diag.Diagnostic;
import lightwork.diag.TestProblem;
import lightwork.expr.Value;
import lightwork.isa.Processor;
import lightwork.testing.Checkpoint.Action;
import lightwork.text.Ascii;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Collects the tests and checkpoints of one file, as the assembler reads it. */
final class TestReader implements Extension {
  final List<UnitTest> tests = new ArrayList<>();
  final List<Checkpoint> checkpoints = new ArrayList<>();

  /** The addresses whose writes helpers compare. */
  final List<Value> recorded = new ArrayList<>();

  private final Processor processor;
  private @Nullable UnitTest open;
  private int originsAtTest;
  private int symbolsAtEndOfTest;

  TestReader(Processor processor) {
    this.processor = processor;
  }

  @Override
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (TestDirective directive : TestDirective.values()) {
      words.add(directive.word());
    }
    return words;
  }

  @Override
  public void assemble(int word, ExtensionHost assembler) {
    TestDirective directive = TestDirective.values()[word];
    OperandSyntax syntax = new OperandSyntax(assembler, directive.form());
    UnitTest test = open;
    ExpressionReader expressions =
        new ExpressionReader(syntax, processor, test == null ? List.of() : test.ranges());
    if (directive == TestDirective.TEST) {
      begin(syntax);
    } else if (test == null && !isInHelper(directive, assembler)) {
      syntax.error(
          assembler.operation(), Diagnostic.of(TestProblem.OUTSIDE_TEST, directive.name()));
    } else if (test != null && directive == TestDirective.EACH) {
      each(test, syntax, expressions);
    } else if (test != null && directive == TestDirective.ENDTEST) {
      end(test, assembler);
    } else {
      List<Value> addresses = test == null ? recorded : test.recorded();
      add(directive, new ActionReader(syntax, expressions, addresses).read(directive), assembler);
    }
    syntax.finish();
  }

  /** Outside tests, only a line that a label leads to can ever be reached. */
  private boolean isInHelper(TestDirective directive, ExtensionHost assembler) {
    return directive != TestDirective.EACH
        && directive != TestDirective.ENDTEST
        && assembler.labelCount() > symbolsAtEndOfTest;
  }

  private void begin(OperandSyntax syntax) {
    ExtensionHost assembler = syntax.assembler;
    if (open != null) {
      Diagnostic nested = Diagnostic.of(TestProblem.NESTED_TEST);
      syntax.error(assembler.operation(), nested.note("it starts here", open.source().location()));
    }
    int start = syntax.next();
    String name = syntax.atString() ? syntax.string(true).toString() : "";
    if (name.isEmpty()) {
      syntax.cursor.skipRest();
      syntax.error(start, TestProblem.NAMELESS_TEST);
    }
    assembler.returnToFreeMemory();
    originsAtTest = assembler.originCount();
    open =
        new UnitTest(
            name, assembler.statement(), assembler.address(), new ArrayList<>(), new ArrayList<>());
    tests.add(open);
  }

  private void end(UnitTest test, ExtensionHost assembler) {
    if (assembler.originCount() != originsAtTest) {
      assembler.error(test.source(), Diagnostic.of(TestProblem.ORG_IN_TEST));
    }
    add(TestDirective.ENDTEST, List.of(Actions.end()), assembler);
    open = null;
    symbolsAtEndOfTest = assembler.labelCount();
  }

  private void add(TestDirective directive, List<Action> actions, ExtensionHost assembler) {
    boolean isCheck = directive == TestDirective.EXPECT || directive == TestDirective.KEEPS;
    Excerpt source = assembler.statement();
    int test = open == null ? -1 : tests.size() - 1;
    checkpoints.add(new Checkpoint(assembler.address(), source, test, isCheck, actions));
    assembler.addMarker();
  }

  private void each(UnitTest test, OperandSyntax syntax, ExpressionReader expressions) {
    int start = syntax.next();
    String name = syntax.name();
    if (name.isEmpty() || Ascii.isDigit(name.charAt(0)) || name.charAt(0) == '$') {
      syntax.cursor.moveTo(start);
      syntax.missing("a name");
    }
    String objection = objectionTo(name, test);
    if (objection != null) {
      syntax.error(start, TestProblem.EACH_NAME_TAKEN, name, objection);
    }
    syntax.expect(',');
    Value from = expressions.fixedExpression("the first value");
    syntax.expect(',');
    Value to = expressions.fixedExpression("the last value");
    test.ranges().add(new Range(name, from, to, syntax.assembler.statement()));
  }

  private @Nullable String objectionTo(String name, UnitTest test) {
    for (Range range : test.ranges()) {
      if (range.name().equals(name)) {
        return "this test already has one of that name";
      }
    }
    CpuRegister register = CpuRegister.named(name);
    if (register != null && ExpressionReader.exists(register, processor)) {
      return "it is a register";
    }
    String lower = Text.lower(name);
    return lower.equals("cycles") || lower.startsWith("cc.") ? "it has a meaning in tests" : null;
  }

  @Override
  public void finish(ExtensionHost assembler) {
    if (open != null) {
      assembler.error(open.source(), Diagnostic.of(TestProblem.UNENDED_TEST));
    }
  }

  /** Whether some EACH has a name. */
  boolean hasRange(String name) {
    for (UnitTest test : tests) {
      for (Range range : test.ranges()) {
        if (range.name().equals(name)) {
          return true;
        }
      }
    }
    return false;
  }
}
