package lightwork.asm.directives;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Format;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Scopes;
import lightwork.asm.program.Section;
import lightwork.asm.program.TextSpan;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.text.Cursor;
import lightwork.text.NameTable;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** SECTION and ENDSECTION; see docs/reference/sections.md#section-and-endsection. */
public final class SectionDirectives implements Handler {
  private final Statement statement;
  private final Addresses addresses;
  private final Scopes scopes;
  private final LineDiagnostics diagnostics;
  private final Format format;
  private final NameTable<Section> sections = new NameTable<>();
  private final List<Section> all = new ArrayList<>();

  public SectionDirectives(
      Statement statement,
      Addresses addresses,
      Scopes scopes,
      LineDiagnostics diagnostics,
      Format format) {
    this.statement = statement;
    this.addresses = addresses;
    this.scopes = scopes;
    this.diagnostics = diagnostics;
    this.format = format;
  }

  /** The sections in order of their first SECTION lines. */
  public List<Section> sections() {
    return all;
  }

  @Override
  public void assemble(Directive directive) {
    if (!format.hasSections()) {
      statement.refuse(SourceProblem.SECTION_IN_OTHER_FORMAT, format.word());
    } else if (directive == Directive.SECTION) {
      begin(statement.cursor());
    } else if (addresses.section() == null) {
      statement.refuse(SourceProblem.ENDSECTION_WITHOUT_SECTION);
    } else {
      statement.noOperand();
      enter(null);
    }
  }

  private void begin(Cursor cursor) {
    String name = cursor.word(',');
    TextSpan flags = statement.nextWord();
    cursor.skipWord();
    TextSpan operand = statement.since(statement.operandStart());
    if (name.isEmpty()) {
      statement.refuse(SourceProblem.SECTION_WITHOUT_NAME);
      return;
    }
    boolean hasFlags = flags.end() > flags.start();
    if (format == Format.LWMOD) {
      name = Text.lower(name);
      if (hasFlags || !List.of("calls", "modname", "main", "init", "bss").contains(name)) {
        statement.error(operand, SourceProblem.BAD_MODULE_SECTION, operand.text());
        return;
      }
    }
    Section section = sections.get(name);
    if (section == null) {
      section = create(name, flags);
    } else if (hasFlags) {
      diagnostics.warning(
          flags,
          Diagnostic.of(SourceProblem.FLAGS_ON_REOPENED_SECTION, name),
          "Section flags can only be specified the first time; ignoring duplicate definition");
    }
    enter(section);
  }

  /** Makes a section with some flags, each after a comma; null after an error. */
  private @Nullable Section create(String name, TextSpan flags) {
    String lower = Text.lower(name);
    boolean bss = lower.equals("bss") || lower.equals(".bss");
    boolean constant = lower.equals("_constant") || lower.equals("_constants");
    String list = Text.lower(flags.text());
    int at = 0;
    while (at < list.length()) {
      int comma = list.indexOf(',', at + 1);
      String flag = list.substring(at + 1, comma < 0 ? list.length() : comma);
      if (flag.equals("bss") || flag.equals("!bss")) {
        bss = flag.equals("bss");
      } else if (flag.equals("constant") || flag.equals("!constant")) {
        constant = true; // Either of them sets it.
      } else {
        statement.error(flags, SourceProblem.UNKNOWN_SECTION_FLAG, flag);
        return null;
      }
      at += 1 + flag.length();
    }
    Section section = new Section(name, all.size(), bss, constant);
    sections.put(name, section);
    all.add(section);
    return section;
  }

  private void enter(@Nullable Section section) {
    addresses.enter(section);
    scopes.endAt(statement.line());
  }
}
