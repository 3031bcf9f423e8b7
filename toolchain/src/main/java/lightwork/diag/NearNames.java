package lightwork.diag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lightwork.text.Ascii;

/** Finds what a misspelled name may have meant. */
final class NearNames {
  private static final int MOST_SHOWN = 3;
  private static final int LONGEST_COMPARED = 64;
  private static final int MOST_COMPARED = 20_000;

  private NearNames() {}

  /** The nearest candidates, in order of name. A difference of case counts for nothing. */
  static List<String> find(String name, Iterable<String> candidates) {
    List<String> nearest = new ArrayList<>();
    if (name.length() > LONGEST_COMPARED) {
      return nearest;
    }
    int best = name.length() < 3 ? 0 : name.length() < 8 ? 1 : 2;
    int[][] rows = new int[3][name.length() + 1];
    int compared = 0;
    for (String candidate : candidates) {
      if (++compared > MOST_COMPARED) {
        break;
      }
      if (Math.abs(candidate.length() - name.length()) <= best && !candidate.equals(name)) {
        int distance = distance(candidate, name, rows, best);
        if (distance > (name.length() < 5 ? 0 : 1) && !startAlike(name, candidate)) {
          continue;
        }
        if (distance < best) {
          nearest.clear();
          best = distance;
        }
        if (distance == best && !nearest.contains(candidate)) {
          nearest.add(candidate);
        }
      }
    }
    Collections.sort(nearest);
    return nearest.subList(0, Math.min(MOST_SHOWN, nearest.size()));
  }

  /** People seldom miss the first letter, and another one makes another word: get and put. */
  private static boolean startAlike(String a, String b) {
    int i = a.startsWith("_") || a.startsWith(".") ? 2 : 1;
    int j = b.startsWith("_") || b.startsWith(".") ? 2 : 1;
    return b.length() > j && (same(a, i, b, j) || (same(a, i, b, j + 1) && same(a, i + 1, b, j)));
  }

  /** The edits, swaps of neighbours included, between two names; any number beyond {@code most}. */
  private static int distance(String a, String b, int[][] rows, int most) {
    for (int j = 0; j <= b.length(); j++) {
      rows[0][j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      row[0] = i;
      int least = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = above[j - 1] + (same(a, i, b, j) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1 && j > 1 && same(a, i, b, j - 1) && same(a, i - 1, b, j)) {
          row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > most) {
        return least;
      }
    }
    return rows[a.length() % 3][b.length()];
  }

  private static boolean same(String a, int i, String b, int j) {
    return Ascii.lower(a.charAt(i - 1)) == Ascii.lower(b.charAt(j - 1));
  }
}
