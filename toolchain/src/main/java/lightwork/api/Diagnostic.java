package lightwork.api;

import java.util.List;
import java.util.Optional;
import lightwork.diag.NamedWarning;
import lightwork.diag.Style;
import lightwork.diag.TextRenderer;
import lightwork.text.Utf8;

/** An error or a warning. */
public final class Diagnostic {
  private final lightwork.diag.Diagnostic found;
  private final String tool;
  private final Style style;

  Diagnostic(lightwork.diag.Diagnostic found, String tool, Style style) {
    this.found = found;
    this.tool = tool;
    this.style = style;
  }

  /** Returns whether it made the run fail. */
  public boolean isError() {
    return found.isError();
  }

  /** Returns the name of its kind, such as {@code undefined-symbol}, for programs to test. */
  public String kind() {
    return found.id();
  }

  /** Returns the name that turns it on and off, such as {@code truncated}, if it has one. */
  public Optional<String> warningName() {
    return Optional.ofNullable(found.kind().wording().named()).map(NamedWarning::word);
  }

  /** Returns one line for people to read. Its wording may change between versions. */
  public String message() {
    return Utf8.toUnicode(found.message());
  }

  /** Returns the place at fault, if that is in a source file or link script. */
  public Optional<Location> location() {
    return Optional.ofNullable(found.location()).map(Location::new);
  }

  /** Returns related facts, such as the macro calls that led to the line, and advice. */
  public List<Note> notes() {
    return found.notes().stream().map(Note::new).toList();
  }

  /** Returns the lines that the command would show, without a final line ending. */
  @Override
  public String toString() {
    TextRenderer renderer = new TextRenderer(tool, style, false, "");
    return Utf8.toUnicode(renderer.render(List.of(found)).toString()).stripTrailing();
  }

  /** More about a diagnostic. */
  public static final class Note {
    private final lightwork.diag.Note note;

    private Note(lightwork.diag.Note note) {
      this.note = note;
    }

    /** Returns whether it is advice, and not a fact. */
    public boolean isHelp() {
      return note.isHelp();
    }

    /** Returns one line for people to read. */
    public String message() {
      return Utf8.toUnicode(note.text());
    }

    /** Returns the place that it is about, if any. */
    public Optional<Location> location() {
      return Optional.ofNullable(note.location()).map(Location::new);
    }

    @Override
    public String toString() {
      return location().map(at -> at + ": ").orElse("") + message();
    }
  }
}
