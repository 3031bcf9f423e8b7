package lightwork.asm.program;

import java.util.Arrays;

/** A macro and its body. */
public final class Macro {
  /**
   * One line of a body.
   *
   * @param written the line of a file that holds its text
   * @param end where its text ends
   * @param firstReference where the first reference to an argument may start; else the end
   */
  public record BodyLine(Line line, Line written, int end, int firstReference) {}

  private final String name;
  private final Line definition;
  private final boolean noExpand;
  private BodyLine[] body = new BodyLine[4];
  private int lineCount;

  public Macro(String name, Line definition, boolean noExpand) {
    this.name = name;
    this.definition = definition;
    this.noExpand = noExpand;
  }

  /** The name as the definition spells it. */
  public String name() {
    return name;
  }

  public Line definition() {
    return definition;
  }

  public boolean isNoExpand() {
    return noExpand;
  }

  public int lineCount() {
    return lineCount;
  }

  public BodyLine line(int index) {
    return body[index];
  }

  /** Adds a line, up to {@code end}. */
  public void add(Line line, int end) {
    byte[] text = line.text();
    int at = line.start();
    while (at < end && text[at] != '\\' && text[at] != '{') {
      at++;
    }
    if (lineCount == body.length) {
      body = Arrays.copyOf(body, 2 * lineCount);
    }
    body[lineCount++] = new BodyLine(line, line.written(), end, at);
  }
}
