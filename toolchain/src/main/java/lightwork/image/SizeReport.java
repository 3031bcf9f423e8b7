package lightwork.image;

import java.util.ArrayList;
import java.util.List;
import lightwork.image.MemoryUse.Range;
import lightwork.image.MemoryUse.Use;
import lightwork.image.SizeRanking.Total;
import lightwork.text.Bytes;
import lightwork.text.Text;

/** The text of {@code --size-report}, for lwasm and lwlink; see docs/reference/size-report.md. */
public final class SizeReport {
  /** How many names each list has. */
  public static final int RANKED = 10;

  private static final int WIDTH = 79;
  private static final int COLUMNS = 64;
  private static final int COLUMN_SIZE = MemoryUse.SIZE / COLUMNS;
  private static final int COLUMNS_PER_MARK = 8;
  private static final int MOST_RANGES = 20;
  private static final int SIZE_DIGITS = 7;
  private static final String CUT = "...";

  private final Bytes out = new Bytes(2048);

  /** Adds the bar, the ranges and the totals of a space. */
  public SizeReport memory(String title, MemoryUse memory) {
    List<Range> ranges = memory.ranges();
    int[] columns = new int[COLUMNS];
    int used = 0;
    for (Range range : ranges) {
      for (int i = 0; range.use() != Use.FREE && i < range.size(); i++) {
        columns[(range.address() + i) / COLUMN_SIZE]++;
        used++;
      }
    }
    heading(
        title + ": " + Text.count(used, "byte") + " used, " + (MemoryUse.SIZE - used) + " free");
    bar(columns);
    ranges(ranges);
    if (memory.outside() > 0) {
      size(memory.outside()).text("outside $0000-$FFFF\n");
    }
    return this;
  }

  private void heading(String text) {
    out.text(out.size() == 0 ? "" : "\n").text(text).add('\n');
  }

  private void bar(int[] columns) {
    out.text("  ");
    for (int column = 0; column < COLUMNS; column += COLUMNS_PER_MARK) {
      out.text(column == 0 ? " $" : "   $").hex(column * COLUMN_SIZE, 4);
    }
    out.text("\n  [");
    for (int used : columns) {
      out.add(used == 0 ? '.' : used == COLUMN_SIZE ? '#' : '+');
    }
    out.text("]\n   each 1K is # full, + partly used or . free\n\n");
  }

  /** Of too many ranges, the largest are shown. */
  private void ranges(List<Range> all) {
    List<Range> shown = new ArrayList<>(all);
    shown.sort((a, b) -> b.size() - a.size());
    shown = new ArrayList<>(shown.subList(0, Math.min(MOST_RANGES, all.size())));
    shown.sort((a, b) -> a.address() - b.address());
    int rest = MemoryUse.SIZE;
    for (Range range : shown) {
      size(range.size()).add('$').hex(range.address(), 4);
      out.text("-$").hex(range.address() + range.size() - 1, 4);
      out.text("  ").text(Text.lower(range.use().name())).add('\n');
      rest -= range.size();
    }
    if (rest > 0) {
      size(rest).text("in ").text(Text.count(all.size() - shown.size(), "other range")).add('\n');
    }
  }

  /** Adds a list such as that of the largest {@code sections}, unless it would be empty. */
  public SizeReport largest(String things, SizeRanking ranking) {
    List<Total> totals = ranking.largest(RANKED);
    if (!totals.isEmpty()) {
      heading("Largest " + things);
    }
    for (Total total : totals) {
      int start = out.size();
      size(total.size());
      if (total.address() != SizeRanking.NOWHERE) {
        out.add('$').hexAtLeast(total.address(), 4).text("  ");
      }
      out.text(fit(total.name(), WIDTH - (out.size() - start))).add('\n');
    }
    return this;
  }

  private Bytes size(long size) {
    String digits = Long.toString(size);
    return out.repeat(' ', SIZE_DIGITS - digits.length()).text(digits).text("  ");
  }

  /** Takes out the middle, as a path is known by its end and a symbol by its start. */
  private static String fit(String name, int room) {
    String text = Text.printable(name).replace('\t', ' ');
    if (text.length() <= room) {
      return text;
    }
    int head = (room - CUT.length()) / 2;
    int tail = text.length() - head;
    while (head > 0 && continuesCharacter(text.charAt(head))) {
      head--;
    }
    while (tail < text.length() && continuesCharacter(text.charAt(tail))) {
      tail++;
    }
    return text.substring(0, head) + CUT + text.substring(tail);
  }

  private static boolean continuesCharacter(char utf8) {
    return (utf8 & 0xC0) == 0x80;
  }

  public Bytes text() {
    return out;
  }
}
