package lightwork.diag;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lightwork.text.Bytes;
import lightwork.text.Text;
import lightwork.text.Utf8;

/** Shows diagnostics to people; see docs/reference/diagnostics.md. */
public final class TextRenderer {
  private static final String RED = "\033[1;31m";
  private static final String MAGENTA = "\033[1;35m";
  private static final String GREEN = "\033[1;32m";
  private static final String CYAN = "\033[1;36m";
  private static final String PLAIN = "\033[0m";

  private final String tool;
  private final Style style;
  private final boolean colour;
  private final String directory;
  private final Bytes out = new Bytes();

  /** Makes a renderer; the {@code vs} style puts {@code directory} before relative names. */
  public TextRenderer(String tool, Style style, boolean colour, String directory) {
    this.tool = tool;
    this.style = style;
    this.colour = colour;
    this.directory = directory;
  }

  /** Renders diagnostics in the order given. Neighbours on one line share its echo. */
  public Bytes render(List<Diagnostic> diagnostics) {
    if (style == Style.LWTOOLS) {
      return LwtoolsRenderer.render(tool, diagnostics);
    }
    int start = 0;
    while (start < diagnostics.size()) {
      int end = start + 1;
      while (end < diagnostics.size() && sameLine(diagnostics.get(start), diagnostics.get(end))) {
        end++;
      }
      group(diagnostics.subList(start, end));
      start = end;
    }
    return out;
  }

  private static boolean sameLine(Diagnostic first, Diagnostic second) {
    Location a = first.location();
    Location b = second.location();
    return a != null && b != null && a.order() == b.order() && a.file().equals(b.file());
  }

  private void group(List<Diagnostic> group) {
    for (Diagnostic diagnostic : group) {
      heading(diagnostic);
    }
    Location location = group.get(0).location();
    boolean echo = location != null && (style != Style.TEXT || group.get(0).isError());
    if (location != null && echo) {
      int start = out.size();
      out.text(location.fullName()).add(':').decimal(location.line(), 5).add(' ');
      List<Location> places = new ArrayList<>();
      for (Diagnostic diagnostic : group) {
        places.add(Objects.requireNonNull(diagnostic.location()));
      }
      excerpt(start, places);
    }
    for (int i = 0; i < group.size(); i++) {
      for (Note note : group.get(i).notes()) {
        if (!shownBefore(note, group.subList(0, i))) {
          note(note);
        }
      }
    }
    if (echo && style != Style.TEXT) {
      out.add('\n');
    }
  }

  private static boolean shownBefore(Note note, List<Diagnostic> earlier) {
    for (Diagnostic diagnostic : earlier) {
      if (diagnostic.notes().contains(note)) {
        return true;
      }
    }
    return false;
  }

  private void heading(Diagnostic diagnostic) {
    Severity severity = diagnostic.severity();
    String word = severity.word();
    String tint = severity.isError() ? RED : severity == Severity.NOTE ? CYAN : MAGENTA;
    Location at = diagnostic.location();
    if (severity == Severity.FAILED_TEST) {
      out.text(Text.printable(diagnostic.message()));
      out.add('\n');
      return;
    }
    if (at == null || style == Style.TEXT) {
      out.text(tool).text(": ");
      paint(tint, word).text(": ");
      if (at != null) {
        out.text(at.name()).add(':').decimal(at.line()).text(": ");
      }
    } else if (isForEditors()) {
      editorPlace(at);
      paint(tint, word);
      if (style == Style.VS) {
        out.text(" LW").decimal(diagnostic.kind().wording().code(), 4);
      }
      out.text(": ");
    } else {
      out.text(at.name()).add('(').decimal(at.line()).text(") : ");
      paint(tint, diagnostic.isError() ? "ERROR" : "WARNING").text(" : ");
    }
    out.text(Text.printable(diagnostic.message()));
    NamedWarning named = diagnostic.kind().wording().named();
    if (named != null) {
      out.text(" [-W").text(named.word()).add(']');
    }
    out.add('\n');
  }

  private String fullPath(String name) {
    boolean absolute = name.startsWith("/") || name.startsWith("\\") || name.indexOf(':') == 1;
    return absolute ? name : directory + "/" + name;
  }

  private boolean isForEditors() {
    return style == Style.GCC || style == Style.VS;
  }

  /** An editor cannot open a macro's name, or an include without its folder. */
  private void editorPlace(Location at) {
    if (style == Style.VS) {
      out.text(fullPath(at.file())).add('(').decimal(at.fileLine()).text("): ");
    } else {
      out.text(at.file()).add(':').decimal(at.fileLine()).text(": ");
    }
  }

  private void note(Note note) {
    Location at = note.location();
    if (at != null && isForEditors()) {
      editorPlace(at);
    } else {
      out.text("  ");
    }
    paint(note.isHelp() ? GREEN : CYAN, note.isHelp() ? "help" : "note").text(": ");
    out.text(Text.printable(note.text()));
    if (at != null && !isForEditors()) {
      // Vim would take all that stands before FILE:LINE: for part of the file's name.
      out.text(" (").text(at.file()).add(':').decimal(at.fileLine()).add(')');
    }
    out.add('\n');
    if (at != null && !at.text().isEmpty()) {
      int start = out.size();
      out.text("      | ");
      excerpt(start, List.of(at));
    }
  }

  /**
   * Ends the output line that began at {@code start} with the source text, and marks places in it.
   */
  private void excerpt(int start, List<Location> places) {
    String text = places.get(0).text();
    int margin = out.size() - start;
    out.text(text);
    String line = Text.of(out.array(), start, out.size());
    out.add('\n');
    byte[] marks = new byte[line.length() + 1];
    int end = 0;
    for (Location place : places) {
      if (place.column() >= 0) {
        int first = margin + Math.min(place.column(), text.length());
        int last = Math.max(first + 1, Math.min(first + place.width(), line.length()));
        for (int i = first; i < last; i++) {
          marks[i] = (byte) (i == first || marks[i] == '^' ? '^' : '~');
        }
        end = Math.max(end, last);
      }
    }
    Bytes underline = new Bytes();
    for (int i = 0; i < end; i += i < line.length() ? Utf8.length(line, i) : 1) {
      underline.add(marks[i] != 0 ? marks[i] : line.charAt(i) == '\t' ? '\t' : ' ');
    }
    if (end > 0) {
      paint(GREEN, underline.toString()).add('\n');
    }
  }

  private Bytes paint(String tint, String text) {
    return colour ? out.text(tint).text(text).text(PLAIN) : out.text(text);
  }
}
