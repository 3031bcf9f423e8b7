package lightwork.asm.directives;

import lightwork.asm.pitfalls.BalanceChecks;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.Line;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.program.TextSpan;
import lightwork.asm.source.Statement;
import lightwork.text.Ascii;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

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
  private int depth;
  private boolean inSkippedMacro;
  private @Nullable Line skippingSince;

  public ConditionalDirectives(
      Statement statement,
      Conditions conditions,
      TextChecks textChecks,
      BalanceChecks balance,
      ReportFacts facts) {
    this.statement = statement;
    this.conditions = conditions;
    this.textChecks = textChecks;
    this.balance = balance;
    this.facts = facts;
  }

  public boolean isSkipping() {
    return depth > 0;
  }

  /** The line at which the skipping began, or null while assembling. */
  public @Nullable Line skippingSince() {
    return depth > 0 ? skippingSince : null;
  }

  /** Acts on a conditional directive, or on a MACRO or ENDM in skipped text. */
  @Override
  public void assemble(Directive directive) {
    Line line = statement.line();
    facts.add(line, ReportFacts.CONDITIONAL | ReportFacts.CONSUMED);
    if (depth == 0) {
      skippingSince = line;
    }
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
  }

  private void continueBlock(Line line, boolean closes) {
    if (!inSkippedMacro) {
      if (!closes && isCondition(statement.nextWord())) {
        textChecks.conditionAfterElse();
      }
      balance.continuation(line, closes);
      if (closes) {
        depth = Math.max(0, depth - 1);
      } else if (depth <= 1) {
        depth = 1 - depth;
      }
    }
    statement.noOperand();
  }

  private static boolean isCondition(TextSpan word) {
    if (word.end() - word.start() < 2 || Ascii.lower(word.line().text()[word.start()]) != 'i') {
      return false;
    }
    String name = Text.lower(word.text());
    for (Directive directive : Directive.values()) {
      if (directive.family() == Directive.Family.CONDITIONS && directive.names().contains(name)) {
        return true;
      }
    }
    return false;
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
