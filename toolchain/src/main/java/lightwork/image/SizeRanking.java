package lightwork.image;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds up sizes by name, to tell what takes the most room. */
public final class SizeRanking {
  /** Stands for the address of something that is in no one place. */
  public static final int NOWHERE = -1;

  /**
   * All that has one name.
   *
   * @param address the lowest of its addresses, or {@link #NOWHERE}
   */
  public record Total(String name, int address, long size) {}

  private final Map<String, Total> totals = new LinkedHashMap<>();

  public void add(String name, long size) {
    add(name, NOWHERE, size);
  }

  public void add(String name, int address, long size) {
    if (size > 0) {
      Total old = totals.get(name);
      totals.put(
          name,
          old == null
              ? new Total(name, address, size)
              : new Total(name, Math.min(old.address(), address), old.size() + size));
    }
  }

  /** At most so many, the largest first, and equals in the order in which they were added. */
  public List<Total> largest(int most) {
    List<Total> all = new ArrayList<>(totals.values());
    all.sort((a, b) -> Long.compare(b.size(), a.size()));
    return new ArrayList<>(all.subList(0, Math.min(most, all.size())));
  }
}
