package lightwork.conformance.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightwork.conformance.command.Scratch;

/**
 * Text as a feature writes it. Gherkin trims table cells and cannot show control characters, so
 * lines can be joined by a slash, and any bytes can be given between guillemets.
 */
final class TextNotation {
  private static final Pattern ESCAPE = Pattern.compile("«(.*?)»");
  private static final Pattern LABEL_WITH_COLON = Pattern.compile("\\S+:( .*)?");
  private static final String COLUMN_ONE = "^";

  private final String folder;

  TextNotation(Scratch scratch) {
    folder = scratch.folder().toAbsolutePath().toString();
  }

  /** Replaces the name of the scratch folder, which also has a use within bytes. */
  String withFolder(String notation) {
    return notation.replace("«cwd»", folder);
  }

  /** The text in UTF-8, with its escapes replaced. */
  byte[] bytes(String notation) {
    String text = withFolder(notation);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Matcher escape = ESCAPE.matcher(text);
    int at = 0;
    while (escape.find()) {
      out.writeBytes(text.substring(at, escape.start()).getBytes(UTF_8));
      out.writeBytes(new ByteNotation(escape.group(1)).bytes());
      at = escape.end();
    }
    out.writeBytes(text.substring(at).getBytes(UTF_8));
    return out.toByteArray();
  }

  /** The same with one character for each byte, which is how output is searched. */
  String characters(String notation) {
    return new String(bytes(notation), ISO_8859_1);
  }

  /** The lines of a doc string. */
  byte[] block(String notation) {
    return bytes(notation + "\n");
  }

  /** Lines that are joined by slashes, each starting in column 1. */
  byte[] lines(String notation) {
    return split(notation, line -> line);
  }

  /** Source lines that are joined by slashes: all are indented but those that have a label. */
  byte[] source(String notation) {
    return split(notation, line -> LABEL_WITH_COLON.matcher(line).matches() ? line : " " + line);
  }

  private byte[] split(String notation, UnaryOperator<String> indent) {
    return block(
        Arrays.stream(notation.split(" / ", -1))
            .map(line -> line.startsWith(COLUMN_ONE) ? line.substring(1) : indent.apply(line))
            .collect(joining("\n")));
  }
}
