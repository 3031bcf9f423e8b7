package lightwork.asm.directives;

import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.TextSpan;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Name;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.SourceProblem;
import lightwork.text.Cursor;

/**
 * EXPORT, IMPORT and EXTDEP; see docs/reference/sections.md#naming-symbols-in-export-and-import.
 */
public final class LinkageDirectives implements Handler {
  private final Statement statement;
  private final Addresses addresses;
  private final Symbols symbols;
  private final Format format;

  public LinkageDirectives(
      Statement statement, Addresses addresses, Symbols symbols, Format format) {
    this.statement = statement;
    this.addresses = addresses;
    this.symbols = symbols;
    this.format = format;
  }

  @Override
  public void assemble(Directive directive) {
    if (format != Format.OBJ) {
      statement.takeLabel();
      statement.refuse(SourceProblem.LINKAGE_IN_OTHER_FORMAT, format.word());
    } else if (directive == Directive.EXTDEP) {
      dependency();
    } else if (statement.hasLabel()) {
      statement.takeLabel();
      statement.noOperand();
      declare(directive, statement.label());
    } else {
      Cursor cursor = statement.cursor();
      do {
        cursor.skipBlanks();
        int start = cursor.at();
        cursor.skipWord(',', ',');
        declare(directive, statement.since(start));
      } while (cursor.take(','));
    }
  }

  private void declare(Directive directive, TextSpan span) {
    Name name = symbols.names().of(span.line().text(), span.start(), span.end());
    if (directive == Directive.EXPORT) {
      symbols.definitions().export(name, span);
    } else {
      symbols.definitions().importName(name);
    }
  }

  private void dependency() {
    if (addresses.section() == null) {
      statement.refuse(SourceProblem.EXTDEP_OUTSIDE_SECTION);
    } else if (!statement.hasLabel() && !statement.cursor().atEnd()) {
      statement.error(statement.nextWord(), SourceProblem.EXTDEP_OPERAND);
    } else {
      statement.noOperand();
      statement.line().mark(Line.EXTDEP);
    }
  }
}
