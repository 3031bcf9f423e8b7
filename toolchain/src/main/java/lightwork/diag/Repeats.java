package lightwork.diag;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.NameTable;
import org.jspecify.annotations.Nullable;

/** Keeps one cause from flooding the screen; see docs/reference/diagnostics.md#repeats. */
public final class Repeats {
  /** The diagnostics with one message and one explanation. */
  private static final class Cause {
    final int index;
    final List<Note> notes;
    int repeats;
    @Nullable Location firstRepeat;

    Cause(int index, List<Note> notes) {
      this.index = index;
      this.notes = notes;
    }
  }

  private Repeats() {}

  /**
   * The diagnostics, with each cause explained only the first time.
   *
   * @param folds whether to leave out the repeats too, and give their number
   */
  public static List<Diagnostic> thin(List<Diagnostic> all, boolean folds) {
    List<Diagnostic> shown = new ArrayList<>();
    List<Cause> causes = new ArrayList<>();
    NameTable<Cause> latest = new NameTable<>();
    for (Diagnostic diagnostic : all) {
      Cause cause = latest.get(diagnostic.message());
      List<Note> trail = new ArrayList<>();
      boolean isRepeat = cause != null && diagnostic.location() != null;
      for (Note note : diagnostic.notes()) {
        if (note.role() == Note.Role.TRAIL) {
          trail.add(note);
        } else {
          isRepeat &= cause != null && cause.notes.contains(note);
        }
      }
      if (cause == null || !isRepeat) {
        cause = new Cause(shown.size(), diagnostic.notes());
        causes.add(cause);
        latest.put(diagnostic.message(), cause);
        shown.add(diagnostic);
      } else if (!folds) {
        shown.add(diagnostic.withNotes(trail));
      } else if (cause.repeats++ == 0) {
        cause.firstRepeat = diagnostic.location();
      }
    }
    for (Cause cause : causes) {
      Location next = cause.firstRepeat;
      if (next != null) {
        String count =
            cause.repeats == 1 ? "1 more time, here" : cause.repeats + " more times, first here";
        shown.set(cause.index, shown.get(cause.index).note("this comes " + count, next));
      }
    }
    return shown;
  }
}
