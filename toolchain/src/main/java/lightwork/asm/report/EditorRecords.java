package lightwork.asm.report;

import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostic;
import lightwork.asm.program.Macro;
import lightwork.asm.program.Structure;
import lightwork.asm.reading.SourceProgram;
import lightwork.text.Ascii;
import lightwork.text.Bytes;

/**
 * The records of {@code --unicorns}; see docs/reference/lwasm-command-line.md#records-for-editors.
 */
public final class EditorRecords {
  private static final String PLAIN_MARKS = "!'()*-._";

  private final Bytes out = new Bytes();

  private EditorRecords() {}

  /** Writes the records, given the errors and warnings in the order in which they are shown. */
  public static Bytes write(SourceProgram program, List<LineDiagnostic> diagnostics) {
    EditorRecords records = new EditorRecords();
    records.files(program.filesRead());
    for (int i = program.macros().size() - 1; i >= 0; i--) {
      records.macro(program.macros().get(i));
    }
    for (int i = program.structures().size() - 1; i >= 0; i--) {
      Structure structure = program.structures().get(i);
      records.place("RESOURCE: type=struct,name=" + structure.name() + ",", structure.definition());
      records.out.add('\n');
    }
    for (LineDiagnostic entry : diagnostics) {
      String listed = entry.listedText();
      records.place(listed == null ? "ERROR: " : "WARNING: ", entry.line());
      records.out.text(",message=");
      records.escape(listed == null ? entry.diagnostic().message() : listed).add('\n');
    }
    return records.out.text("UNICORNSAWAY:\n");
  }

  private void files(List<String> paths) {
    for (int i = paths.size() - 1; i >= 0; i--) {
      out.text("RESOURCE: type=file,filename=");
      escape(paths.get(i)).add('\n');
    }
  }

  private void macro(Macro macro) {
    place("RESOURCE: type=macro,name=" + macro.name() + ",", macro.definition());
    out.text(macro.isNoExpand() ? ",flags=noexpand,def=" : ",flags=,def=");
    for (int i = 0; i < macro.lineCount(); i++) {
      Macro.BodyLine body = macro.line(i);
      out.text(i > 0 ? ";" : "");
      escape(body.line().text(body.line().start(), body.end()));
    }
    out.add('\n');
  }

  private void place(String heading, Line line) {
    out.text(heading).text("lineno=").decimal(line.number()).text(",filename=");
    escape(line.origin().fullName());
  }

  private Bytes escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Ascii.isLetter(c) || Ascii.isDigit(c) || PLAIN_MARKS.indexOf(c) >= 0) {
        out.add(c);
      } else {
        out.text(c < 0x80 ? "%" : "%FFFFFF").hex(c, 2);
      }
    }
    return out;
  }
}
