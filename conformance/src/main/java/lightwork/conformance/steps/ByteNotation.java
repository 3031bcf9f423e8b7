package lightwork.conformance.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes as a feature writes them: {@code 87CD "name" 00*16}, perhaps with wildcards. */
final class ByteNotation {
  private static final String ANY_BYTE = "..";
  private static final String ANY_BYTES = "...";
  private static final Pattern ITEM =
      Pattern.compile(
          "\\s+|#.*|empty|(?<wild>\\.{2,3})"
              + "|(?:(?<hex>(?:[0-9A-F]{2})+)|\"(?<text>[^\"]*)\")(?:\\*(?<count>\\d+))?");

  /** The bytes between the wildcards, with one character for each: one run more than wildcards. */
  private final List<StringBuilder> runs = new ArrayList<>(List.of(new StringBuilder()));

  private final List<String> wildcards = new ArrayList<>();

  ByteNotation(String notation) {
    Matcher item = ITEM.matcher(notation);
    for (int at = 0; at < notation.length(); at = item.end()) {
      if (!item.region(at, notation.length()).lookingAt()) {
        throw new IllegalArgumentException("these are not bytes: " + notation.substring(at));
      }
      if (item.group("wild") != null) {
        wildcards.add(item.group("wild"));
        runs.add(new StringBuilder());
      } else if (item.group("hex") != null) {
        append(HexFormat.of().parseHex(item.group("hex")), item);
      } else if (item.group("text") != null) {
        append(item.group("text").getBytes(UTF_8), item);
      }
    }
  }

  private void append(byte[] bytes, Matcher item) {
    int count = item.group("count") == null ? 1 : Integer.parseInt(item.group("count"));
    runs.get(runs.size() - 1).append(new String(bytes, ISO_8859_1).repeat(count));
  }

  boolean hasWildcards() {
    return !wildcards.isEmpty();
  }

  /** The bytes of a notation that has no wildcards. */
  byte[] bytes() {
    if (hasWildcards()) {
      throw new IllegalArgumentException(ANY_BYTE + " and " + ANY_BYTES + " only fit a check");
    }
    return runs.get(0).toString().getBytes(ISO_8859_1);
  }

  boolean matches(byte[] actual) {
    StringBuilder regex = new StringBuilder(Pattern.quote(runs.get(0).toString()));
    for (int i = 0; i < wildcards.size(); i++) {
      regex.append(wildcards.get(i).equals(ANY_BYTE) ? "." : ".*");
      regex.append(Pattern.quote(runs.get(i + 1).toString()));
    }
    return Pattern.compile(regex.toString(), Pattern.DOTALL)
        .matcher(new String(actual, ISO_8859_1))
        .matches();
  }
}
