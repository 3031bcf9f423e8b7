package lightwork.diag;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** An error or a warning. */
public record Diagnostic(
    Kind kind, boolean isError, String message, @Nullable Location location, List<Note> notes) {

  public static Diagnostic of(Kind kind, Object... arguments) {
    Wording wording = kind.wording();
    String message = Wording.fill(wording.text(), arguments);
    Diagnostic plain = new Diagnostic(kind, wording.isError(), message, null, List.of());
    String help = wording.help();
    return help == null ? plain : plain.help(Wording.fill(help, arguments));
  }

  public Diagnostic at(Location place) {
    return new Diagnostic(kind, isError, message, place, notes);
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
    Wording wording = new Wording(old.isError(), code, old.named(), old.text(), old.help());
    return new Diagnostic(new Recoded(kind.name(), wording), isError, message, location, notes);
  }

  private record Recoded(String name, Wording wording) implements Kind {}

  Diagnostic asError() {
    return new Diagnostic(kind, true, message, location, notes)
        .note("-Werror makes this warning an error");
  }

  private Diagnostic with(Note note) {
    List<Note> all = new ArrayList<>(notes);
    all.add(note);
    return new Diagnostic(kind, isError, message, location, all);
  }
}
