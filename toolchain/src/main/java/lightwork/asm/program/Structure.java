package lightwork.asm.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A structure; see docs/reference/structs.md. */
public final class Structure {
  /** A field, which may itself be a structure. */
  public record Member(String name, int offset, @Nullable Structure type) {}

  private final String name;
  private final Line definition;
  private final List<Member> members = new ArrayList<>();
  private int size;
  private int depth = 1;

  public Structure(String name, Line definition) {
    this.name = name;
    this.definition = definition;
  }

  public String name() {
    return name;
  }

  public Line definition() {
    return definition;
  }

  public List<Member> members() {
    return members;
  }

  public int size() {
    return size;
  }

  /** How deep structures nest in it, counting itself. */
  public int depth() {
    return depth;
  }

  /** Adds a field after the others. One with an empty label is named for its offset. */
  public void add(String label, int bytes, @Nullable Structure type) {
    members.add(new Member(label.isEmpty() ? "____" + size : label, size, type));
    size += bytes;
    depth = type == null ? depth : Math.max(depth, type.depth + 1);
  }
}
