package lightwork.object;

/** A file in an archive. Its name is not empty and holds no 00. */
public record Member(String name, Slice content) {
  /** How many bytes it takes in an archive. */
  public int storedSize() {
    return name.length() + 5 + content.size();
  }
}
