package lightwork.diag;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An error, a warning or a closing note.
 *
 * @param text the message, without the words that its code puts in front
 * @param subject the name that is unknown, if that is the fault; otherwise empty
 */
public record Diagnostic(
    Kind kind,
    Severity severity,
    String text,
    String subject,
    @Nullable Location location,
    List<Note> notes) {

  public static Diagnostic of(Kind kind, Object... arguments) {
    Wording wording = kind.wording();
    String text = Wording.fill(wording.text(), arguments);
    Diagnostic plain = new Diagnostic(kind, wording.severity(), text, "", null, List.of());
    String help = wording.help();
    return help == null ? plain : plain.help(Wording.fill(help, arguments));
  }

  public String message() {
    return kind.wording().lead() + text;
  }

  public boolean isError() {
    return severity.isError();
  }

  /** Whether it is of a kind, under whatever code. */
  public boolean is(Kind other) {
    return kind.name().equals(other.name());
  }

  public Diagnostic about(String name) {
    return new Diagnostic(kind, severity, text, name, location, notes);
  }

  public Diagnostic withText(String other) {
    return new Diagnostic(kind, severity, other, subject, location, notes);
  }

  /** The same fault with a truer cause, to which the old advice does not apply. */
  public Diagnostic reworded(String other) {
    return withText(other).withNotes(List.of());
  }

  public Diagnostic at(Location place) {
    return new Diagnostic(kind, severity, text, subject, place, notes);
  }

  public Diagnostic note(String fact) {
    return with(new Note(Note.Role.FACT, fact, null));
  }

  public Diagnostic note(String fact, Location place) {
    return with(new Note(Note.Role.FACT, fact, place));
  }

  /** Adds a step of the way to the line: a macro's body, a call or an include. */
  public Diagnostic trail(String step, @Nullable Location place) {
    return with(new Note(Note.Role.TRAIL, step, place));
  }

  public Diagnostic help(String advice) {
    return with(new Note(Note.Role.HELP, advice, null));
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
    return new Diagnostic(
        new Recoded(kind.name(), wording), severity, text, subject, location, notes);
  }

  private record Recoded(String name, Wording wording) implements Kind {}

  Diagnostic asError() {
    return new Diagnostic(kind, Severity.ERROR, text, subject, location, notes)
        .note("-Werror makes this warning an error");
  }

  Diagnostic withNotes(List<Note> others) {
    return new Diagnostic(kind, severity, text, subject, location, others);
  }

  private Diagnostic with(Note note) {
    List<Note> all = new ArrayList<>(notes);
    all.add(note);
    return withNotes(all);
  }
}
