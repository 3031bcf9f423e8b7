package lightwork.conformance.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Differences for people to read. A {@code -} line is expected, a {@code +} line is actual. */
public final class Diff {
  private static final int MAX_LINES = 40;
  private static final int MAX_LINE_LENGTH = 300;
  private static final int CONTEXT = 2;
  private static final int ROW = 16;

  /** Finding a diff takes quadratic time, and only its start is shown. */
  private static final int LINES_COMPARED = 1000;

  private Diff() {}

  /** Where two different files part, then a text diff if both are text, or else a hex diff. */
  public static String of(byte[] expected, byte[] actual) {
    int at = Arrays.mismatch(expected, actual);
    String diff =
        isText(expected) && isText(actual)
            ? text(new String(expected, ISO_8859_1), new String(actual, ISO_8859_1))
            : hex(expected, actual);
    return "first difference at offset %d ($%04X); expected %d bytes, got %d\n%s"
        .formatted(at, at, expected.length, actual.length, diff);
  }

  /** The rows of a hex dump that differ, with a mark under each byte that does. */
  public static String hex(byte[] expected, byte[] actual) {
    List<String> lines = new ArrayList<>();
    int length = Math.max(expected.length, actual.length);
    for (int at = 0; at < length && lines.size() <= MAX_LINES; at += ROW) {
      byte[] want = row(expected, at);
      byte[] got = row(actual, at);
      if (!Arrays.equals(want, got)) {
        lines.add("-" + dumpRow(at, want));
        lines.add("+" + dumpRow(at, got));
        lines.add(marks(want, got));
      }
    }
    return shorten(lines);
  }

  /** A unified diff, in which carriage returns and other unseen characters are spelled out. */
  public static String text(String expected, String actual) {
    List<String> want = Arrays.asList(expected.split("\n", -1));
    List<String> got = Arrays.asList(actual.split("\n", -1));
    int first = Arrays.mismatch(want.toArray(), got.toArray());
    want = want.subList(0, Math.min(want.size(), first + LINES_COMPARED));
    got = got.subList(0, Math.min(got.size(), first + LINES_COMPARED));
    return shorten(
        UnifiedDiffUtils.generateUnifiedDiff("", "", want, DiffUtils.diff(want, got), CONTEXT)
            .stream()
            .skip(2)
            .map(Diff::visible)
            .toList());
  }

  /** A file as text if it is text, or else as the start of a hex dump. */
  public static String show(byte[] content) {
    if (isText(content)) {
      return new String(content, ISO_8859_1);
    }
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < content.length && lines.size() <= MAX_LINES; at += ROW) {
      lines.add(dumpRow(at, row(content, at)));
    }
    return shorten(lines);
  }

  /** Text has a line end, no control codes but white space, and few bytes outside ASCII. */
  private static boolean isText(byte[] content) {
    int high = 0;
    boolean lineEnd = false;
    for (byte b : content) {
      if (b >= 0 && b < ' ' && (b < '\t' || b > '\r')) {
        return false;
      }
      high += b < 0 ? 1 : 0;
      lineEnd |= b == '\n' || b == '\r';
    }
    return content.length == 0 || (lineEnd && high * 10L < content.length);
  }

  private static byte[] row(byte[] content, int at) {
    return Arrays.copyOfRange(
        content, Math.min(at, content.length), Math.min(at + ROW, content.length));
  }

  private static String dumpRow(int at, byte[] row) {
    return "%06X  %s"
        .formatted(at, HexFormat.ofDelimiter(" ").withUpperCase().formatHex(row))
        .stripTrailing();
  }

  private static String marks(byte[] want, byte[] got) {
    StringBuilder marks = new StringBuilder(" ".repeat("-000000 ".length()));
    for (int i = 0; i < Math.max(want.length, got.length); i++) {
      marks.append(i < want.length && i < got.length && want[i] == got[i] ? "   " : " ^^");
    }
    return marks.toString().stripTrailing();
  }

  private static String visible(String line) {
    StringBuilder shown = new StringBuilder();
    int end = line.stripTrailing().length();
    for (int i = 0; i < Math.min(line.length(), MAX_LINE_LENGTH); i++) {
      char c = line.charAt(i);
      boolean trailing = i >= end && i > 0;
      boolean plain = c == '\t' || (c >= ' ' && c <= '~');
      shown.append(plain && !trailing ? String.valueOf(c) : "\\x%02X".formatted((int) c));
    }
    return line.length() > MAX_LINE_LENGTH ? shown + "..." : shown.toString();
  }

  private static String shorten(List<String> lines) {
    return lines.size() <= MAX_LINES
        ? String.join("\n", lines)
        : String.join("\n", lines.subList(0, MAX_LINES - 1)) + "\n...";
  }
}
