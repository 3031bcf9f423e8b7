package lightwork.asm.source;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lightwork.asm.program.Limits;
import lightwork.asm.program.Line;
import lightwork.asm.program.Omissions;
import lightwork.asm.program.Origin;
import lightwork.asm.program.Stretch;
import lightwork.host.Host;
import lightwork.host.HostException;
import lightwork.text.Ascii;
import lightwork.text.SavedText;

/** Gives the lines that the assembler did not read, for explanations. It reads only so much. */
public final class UnreadText {
  private static final int MOST_LINES = 200_000;
  private static final int MOST_FILES = 100;
  private static final int MOST_BYTES = 16 << 20;

  private final Host host;
  private final SourceFiles files;
  private final Set<String> tried = new HashSet<>();
  private int lines;
  private int bytes;

  public UnreadText(Host host, List<String> includeDirectories) {
    this.host = host;
    files = new SourceFiles(host, includeDirectories);
  }

  /** The first text that a cut line lost; blank if that is only padding. */
  public static Line cutFrom(Line line) {
    byte[] text = line.text();
    int start = line.end();
    for (int i = start; i < text.length && (text[i] == 0 || Ascii.isBlank(text[i])); i++) {
      start = text[i] == 0 ? i + 1 : start;
    }
    int end = start;
    int limit = Math.min(text.length, start + Limits.LINE_LENGTH);
    while (end < limit && text[end] != 0 && text[end] != '\n' && text[end] != '\r') {
      end++;
    }
    return line(line.origin(), text, start, end, line.index(), line);
  }

  /** Gives all that would have followed the last line, in its file, around it and after it. */
  public void after(Line last, List<String> inputs, Consumer<Line> visitor) {
    for (Line line = last; line != null; line = line.origin().caller()) {
      if (line.origin().isFile()) {
        visit(line.origin(), line.text(), line.index() + 1, line, visitor);
      }
    }
    for (String input : inputs) {
      open(new Origin(Origin.Kind.INPUT, input, input, null, null), last, visitor);
    }
  }

  /** Gives the lines of the file that a line would have included. */
  public void include(Line caller, String name, Consumer<Line> visitor) {
    for (String prefix : files.prefixes(name, caller.origin().path())) {
      Origin origin = new Origin(Origin.Kind.INCLUDE, name, prefix + name, caller, null);
      if (open(origin, caller, visitor)) {
        return;
      }
    }
  }

  /** Only a regular file is opened, as a pipe or device may never end. */
  private boolean open(Origin origin, Line from, Consumer<Line> visitor) {
    if (tried.size() >= MOST_FILES || bytes > MOST_BYTES) {
      return true;
    }
    String identity = host.identity(origin.path());
    if (identity != null && tried.add(identity)) {
      try {
        byte[] content = host.read(origin.path());
        bytes += content.length;
        visit(origin, SavedText.decode(content), 0, from, visitor);
      } catch (HostException e) {
        return false; // The assembler's search would have gone on too.
      }
    }
    return identity != null;
  }

  private void visit(
      Origin origin, byte[] text, int firstIndex, Line from, Consumer<Line> visitor) {
    TextSource source = new TextSource(origin, text, new Omissions());
    while (lines < MOST_LINES && source.advance()) {
      if (source.index >= firstIndex) {
        lines++;
        visitor.accept(line(origin, text, source.start, source.end, source.index, from));
      }
    }
  }

  private static Line line(Origin origin, byte[] text, int start, int end, int index, Line from) {
    Stretch stretch =
        Stretch.from(
            origin, from.anchor(), from.pragmas(), from.scope(), from.order(), index + 1, index);
    return new Line(stretch, text, start, end, from.order());
  }
}
