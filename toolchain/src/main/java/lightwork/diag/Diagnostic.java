package lightwork.diag;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** An error, a warning or a closing note. */
public record Diagnostic(
    Kind kind, Severity severity, String message, @Nullable Location location, List<Note> notes) {

  public static Diagnostic of(Kind kind, Object... arguments) {
    Wording wording = kind.wording();
    String message = Wording.fill(wording.text(), arguments);
    Diagnostic plain = new Diagnostic(kind, wording.severity(), message, null, List.of());
    String help = wording.help();
    return help == null ? plain : plain.help(Wording.fill(help, arguments));
  }

  public boolean isError() {
    return severity.isError();
  }

  public Diagnostic at(Location place) {
    return new Diagnostic(kind, severity, message, place, notes);
  }

  public Diagnostic note(String text) {
    return with(new Note(false, text, null));
  }

  public Diagnostic note(String text, Location place) {
    return with(new Note(false, text, place));
  }

  public Diagnostic help(String text) {
    return with(new Note(true, text, null));
  }

  /** Adds the candidates that are spelled nearly like a name, if there are any. */
  public Diagnostic suggest(String name, Iterable<String> candidates) {
    List<String> near = NearNames.find(name, candidates);
    return near.isEmpty() ? this : help("did you mean " + Text.list(near, "or") + "?");
  }

  /** The kind's name in JSON output and the Java API, such as {@code undefined-symbol}. */
  public String id() {
    return Text.lower(kind.name()).replace('_', '-');
  }

  /** The same fault under the code that it has in another place. */
  public Diagnostic withCode(int code) {
    Wording old = kind.wording();
    Wording wording = new Wording(old.severity(), code, old.named(), old.text(), old.help());
    return new Diagnostic(new Recoded(kind.name(), wording), severity, message, location, notes);
  }

  private record Recoded(String name, Wording wording) implements Kind {}

  Diagnostic asError() {
    return new Diagnostic(kind, Severity.ERROR, message, location, notes)
        .note("-Werror makes this warning an error");
  }

  private Diagnostic with(Note note) {
    List<Note> all = new ArrayList<>(notes);
    all.add(note);
    return new Diagnostic(kind, severity, message, location, all);
  }
}
