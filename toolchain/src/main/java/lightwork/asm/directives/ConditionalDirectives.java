package lightwork.asm.directives;

import lightwork.asm.pitfalls.BalanceChecks;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.text.Ascii;
import lightwork.text.Text;

/**
 * IF, ELSE and ENDC, and the skipping that they cause; see
 * docs/reference/conditionals-and-includes.md#skipping.
 */
public final class ConditionalDirectives implements Handler {
  private final Statement statement;
  private final Conditions conditions;
  private final TextChecks textChecks;
  private final BalanceChecks balance;
  private final ReportFacts facts;
  private final LineDiagnostics diagnostics;
  private int depth;
  private boolean inSkippedMacro;

  /** How many blocks are open, from the first whose condition could not be tested; or 0. */
  private int untested;

  public ConditionalDirectives(
      Statement statement,
      Conditions conditions,
      TextChecks textChecks,
      BalanceChecks balance,
      LineDiagnostics diagnostics,
      ReportFacts facts) {
    this.statement = statement;
    this.conditions = conditions;
    this.textChecks = textChecks;
    this.balance = balance;
    this.diagnostics = diagnostics;
    this.facts = facts;
  }

  public boolean isSkipping() {
    return depth > 0;
  }

  /** Whether the line is assembled only because a faulty condition had to count as something. */
  boolean isInDoubt() {
    return untested > 0;
  }

  /** Acts on a conditional directive, or on a MACRO or ENDM in skipped text. */
  @Override
  public void assemble(Directive directive) {
    Line line = statement.line();
    facts.add(line, ReportFacts.CONDITIONAL | ReportFacts.CONSUMED);
    boolean wasSkipping = isSkipping();
    if (directive == Directive.MACRO) {
      inSkippedMacro = true;
      statement.cursor().skipRest();
    } else if (directive == Directive.ENDM) {
      inSkippedMacro = false;
      statement.noOperand();
    } else if (directive == Directive.ELSE || directive == Directive.ENDC) {
      continueBlock(line, directive == Directive.ENDC);
    } else if (inSkippedMacro) {
      testInSkippedMacro(directive);
    } else {
      openBlock(line, directive);
    }
    if (isSkipping() != wasSkipping) {
      diagnostics.omissions().toggleSkipping(line);
    }
  }

  private void openBlock(Line line, Directive directive) {
    balance.condition(line);
    if (depth > 0) {
      depth++;
      statement.cursor().skipRest();
    } else if (!conditions.holds(directive)) {
      depth = 1;
    } else if (directive == Directive.IFSTR || directive.needsAsm09()) {
      facts.remove(
          line,
          ReportFacts.CONDITIONAL | ReportFacts.CONSUMED); // A true string test is not hidden.
    }
    if (untested > 0 || (statement.hasFailed() && diagnostics.hasErrors())) {
      untested++;
    }
  }

  private void continueBlock(Line line, boolean closes) {
    if (!inSkippedMacro) {
      if (!closes
          && Ascii.lower(statement.cursor().peek()) == 'i'
          && isCondition(statement.nextWord())) {
        textChecks.conditionAfterElse();
      }
      balance.continuation(line, closes);
      if (closes) {
        depth = Math.max(0, depth - 1);
        untested = Math.max(0, untested - 1);
      } else if (depth <= 1) {
        depth = 1 - depth;
      }
    }
    statement.noOperand();
  }

  private static boolean isCondition(TextSpan word) {
    Directive named = Directive.named(Text.lower(word.text()));
    return named != null && named.family() == Directive.Family.CONDITIONS;
  }

  /** See docs/reference/conditionals-and-includes.md#macro-definitions-in-skipped-text. */
  private void testInSkippedMacro(Directive directive) {
    statement.mute(true);
    if (!conditions.holds(directive) && !statement.hasFailed()) {
      depth = 1;
    }
    statement.mute(false);
    statement.cursor().skipRest();
  }
}
