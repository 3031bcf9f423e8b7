package lightwork.asm.advice;

import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.TextSpan;
import lightwork.asm.reading.SourceProgram;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourcePitfall;
import lightwork.diag.SourceProblem;
import lightwork.host.Host;

/** Adds to each finding what the whole program shows of its cause. */
public final class Advisor {
  private final Evidence evidence;
  private final OddCharacters characters = new OddCharacters();
  private final UnknownOperation operations;
  private final UndefinedNames names;
  private final OperandAdvice operands;
  private final ForeignForms forms;
  private final Nesting nesting;

  /** Makes an advisor for the errors that have been found; the host has the files not read. */
  public Advisor(SourceProgram program, LineDiagnostics diagnostics, Host host) {
    evidence = new Evidence(program, diagnostics);
    HiddenDefinitions hidden = new HiddenDefinitions(evidence, host);
    operations = new UnknownOperation(evidence, hidden);
    names = new UndefinedNames(evidence, hidden);
    operands = new OperandAdvice(evidence);
    forms = new ForeignForms(evidence);
    nesting = new Nesting(evidence);
  }

  /** Whether there may be more to say. A run with only other warnings makes no advisor. */
  public static boolean concerns(Diagnostic diagnostic) {
    return diagnostic.isError()
        || diagnostic.is(SourceProblem.ENDSTRUCT_WITHOUT_STRUCT)
        || diagnostic.is(SourcePitfall.TRUNCATED_BYTE)
        || diagnostic.is(SourcePitfall.UNKNOWN_ESCAPE);
  }

  /** The finding with its advice. Its line, kind and code stay, unless a character is to blame. */
  public LineDiagnostic explain(LineDiagnostic located) {
    LineDiagnostic odd = characters.blame(located);
    if (odd != null) {
      return odd;
    }
    LineDiagnostic whole = OddCharacters.withWholeCharacters(located);
    return new LineDiagnostic(
        whole.span(), explain(whole.diagnostic(), whole.span()), located.listedText());
  }

  private Diagnostic explain(Diagnostic plain, TextSpan span) {
    Fields fields = evidence.fields(span.line());
    Diagnostic better = span.start() < 0 ? null : operands.explain(plain, span, fields);
    if (better == null && span.start() >= 0) {
      better = forms.explain(plain, span, fields);
    }
    if (better != null) {
      return better;
    }
    if (plain.is(SourceProblem.UNKNOWN_OPERATION)) {
      return operations.explain(plain, fields);
    }
    if (plain.is(SourceProblem.BLANK_IN_OPERAND)) {
      return operands.blank(plain, span);
    }
    if (!plain.subject().isEmpty()) {
      return names.explain(plain, span, fields);
    }
    return UndefinedNames.isCondition(plain) && !evidence.program.options().format().hasSections()
        ? plain.help("to check the final addresses, write ASSERT")
        : nesting.explain(plain, span.line());
  }
}
