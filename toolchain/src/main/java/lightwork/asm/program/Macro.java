package lightwork.asm.program;

import java.util.ArrayList;
import java.util.List;

/** A macro and its body. */
public final class Macro {
  /**
   * One line of a body.
   *
   * @param written the line of a file that holds its text
   * @param end where its text ends
   * @param isFixed whether it can hold no reference to an argument
   */
  public record BodyLine(Line line, Line written, int end, boolean isFixed) {}

  private final String name;
  private final Line definition;
  private final boolean noExpand;
  private final List<BodyLine> body = new ArrayList<>();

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

  public List<BodyLine> body() {
    return body;
  }

  /** Adds a line, up to {@code end}. */
  public void add(Line line, int end) {
    byte[] text = line.text();
    boolean fixed = true;
    for (int i = line.start(); i < end; i++) {
      fixed &= text[i] != '\\' && text[i] != '{';
    }
    body.add(new BodyLine(line, line.written(), end, fixed));
  }
}
