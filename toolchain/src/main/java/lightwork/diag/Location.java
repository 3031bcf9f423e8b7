package lightwork.diag;

/**
 * A place in a source file or link script.
 *
 * @param order the line's position among all lines read, by which diagnostics are sorted
 * @param name the short source name, which is a macro's name inside an expansion
 * @param fullName the full source name, with which the line is echoed
 * @param line the number that goes with those names
 * @param file the file that really holds the text
 * @param fileLine the line of that file
 * @param text the line as it was read
 * @param column the offset in the text of the thing at fault, or -1 for the whole line
 * @param width its length in bytes
 */
public record Location(
    int order,
    String name,
    String fullName,
    int line,
    String file,
    int fileLine,
    String text,
    int column,
    int width) {

  /** A place in a file that has no macros or includes. */
  public static Location inFile(String file, int line, String text, int column, int width) {
    return new Location(line, file, file, line, file, line, text, column, width);
  }
}
