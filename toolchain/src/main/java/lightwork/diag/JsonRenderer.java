package lightwork.diag;

import java.util.List;
import lightwork.text.Bytes;
import lightwork.text.Json;

/**
 * Shows diagnostics to programs, one object on each line; see docs/reference/diagnostics.md#json.
 */
public final class JsonRenderer {
  private JsonRenderer() {}

  public static Bytes render(String tool, List<Diagnostic> diagnostics) {
    Bytes out = new Bytes();
    for (Diagnostic diagnostic : diagnostics) {
      write(new Json(out), tool, diagnostic);
      out.add('\n');
    }
    return out;
  }

  private static void write(Json json, String tool, Diagnostic diagnostic) {
    Wording wording = diagnostic.kind().wording();
    json.open('{').key("tool").value(tool);
    json.key("severity").value(diagnostic.severity().word());
    json.key("kind").value(diagnostic.id()).key("code").value(wording.code());
    NamedWarning named = wording.named();
    if (named != null) {
      json.key("warning").value(named.word());
    }
    json.key("message").value(diagnostic.message());
    Location at = diagnostic.location();
    if (at != null) {
      place(json, at);
      json.key("source").value(at.name()).key("sourceLine").value(at.line());
    }
    json.key("notes").open('[');
    for (Note note : diagnostic.notes()) {
      json.open('{').key("kind").value(note.isHelp() ? "help" : "note");
      json.key("message").value(note.text());
      Location other = note.location();
      if (other != null) {
        place(json, other);
      }
      json.close('}');
    }
    json.close(']').close('}');
  }

  private static void place(Json json, Location at) {
    json.key("file").value(at.file()).key("line").value(at.fileLine());
    if (at.column() >= 0) {
      json.key("column").value(at.column() + 1).key("length").value(at.width());
    }
    json.key("text").value(at.text());
  }
}
