package lightwork.asm.sizing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import lightwork.asm.program.Section;
import lightwork.asm.symbols.Operand;
import lightwork.expr.SizeRange;
import lightwork.expr.Sum;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/**
 * Says which open line a sweep tries next. A try that failed is left out until something that it
 * depends on has changed, which gives the results of trying every line; see
 * docs/reference/sizing.md#8-cost.
 */
final class Agenda {
  /** More lines than this in one run are not watched one by one. */
  private static final int MOST_WATCHED = 130;

  private final PriorityQueue<OpenLine> queue = new PriorityQueue<>(Agenda::compare);

  /** The lines that any decision may concern. */
  private final List<OpenLine> restless = new ArrayList<>();

  private final Map<Section, List<OpenLine>> waitingForSection = new HashMap<>();
  private int sweep = 1;
  private int position = -1;

  private static int compare(OpenLine a, OpenLine b) {
    return a.sweep != b.sweep ? a.sweep - b.sweep : a.line().order() - b.line().order();
  }

  /** Has a line tried in this sweep if that has not passed it yet, and otherwise in the next. */
  void wake(OpenLine line) {
    if (line.sweep == 0 && !line.sized) {
      line.sweep = line.line().order() > position ? sweep : sweep + 1;
      queue.add(line);
    }
  }

  /** The next line to try, or null when the sweeps are over. */
  @Nullable OpenLine next() {
    OpenLine line = queue.poll();
    position = line == null ? -1 : line.line().order();
    if (line != null) {
      sweep = line.sweep;
      line.sweep = 0;
    }
    return line;
  }

  void sized(OpenLine line) {
    for (OpenLine.Waiter waiter = line.waiters; waiter != null; waiter = waiter.next()) {
      wake(waiter.line());
    }
    line.waiters = null;
    if (!restless.isEmpty()) {
      restless.forEach(this::wake);
      restless.clear();
    }
  }

  /** Wakes the padding that needs the base of a section, which is open now. */
  void sectionIsOpen(@Nullable Section section) {
    List<OpenLine> waiting = section == null ? null : waitingForSection.remove(section);
    if (waiting != null) {
      waiting.forEach(this::wake);
    }
  }

  /**
   * Puts a line aside after a failed try.
   *
   * @param near whether any one decision in its operands could change the result
   */
  void postpone(OpenLine line, boolean near, @Nullable Section open) {
    if (line.waitsForAll) {
      return;
    }
    boolean watchable = true;
    for (Operand operand : line.operands) {
      watchable &= !(operand.has(Value.SHARED) && operand.has(Value.SIZES));
      if (operand.has(Value.SIZES) || (line.isPadding() && !operand.isConstant())) {
        boolean[] watched = {true};
        operand.value().forEach(part -> watched[0] &= watch(line, part, near, open));
        watchable &= watched[0];
      }
    }
    line.turn = (line.turn + 1) % 3;
    line.waitsForAll = near && watchable;
    if (!watchable) {
      restless.add(line);
    }
  }

  private boolean watch(OpenLine line, Value part, boolean near, @Nullable Section open) {
    if (part instanceof Section section && section != open && line.isPadding()) {
      waitingForSection.computeIfAbsent(section, key -> new ArrayList<>()).add(line);
    }
    if (part instanceof Sum sum) {
      for (SizeRange range : sum.ranges()) {
        Track track = (Track) range.lines();
        if (!near) {
          watchOne(line, track, range);
        } else if (track.sum(Track.OPEN, range.from(), range.to()) <= MOST_WATCHED) {
          watchAll(line, track, range);
        } else {
          return false;
        }
      }
    }
    return true;
  }

  private static void watchAll(OpenLine line, Track track, SizeRange range) {
    for (int i = range.from(); i < range.to(); i = track.firstOpen(i + 1, range.to())) {
      await(line, track.line(i));
    }
  }

  /**
   * Watches the first line, the next time the last, then the middle one. A run that is sized from
   * either end so wakes it once or twice, and one sized in any order not much more often.
   */
  private static void watchOne(OpenLine line, Track track, SizeRange range) {
    boolean holdsOwn = line.isIn(range);
    int unbounded = track.sum(Track.UNBOUNDED, range.from(), range.to());
    int which = unbounded > (holdsOwn && !line.isBounded() ? 1 : 0) ? Track.UNBOUNDED : Track.OPEN;
    int count = track.sum(which, range.from(), range.to());
    int before = track.sum(which, 0, range.from());
    int rank = line.turn == 0 ? 0 : line.turn == 1 ? count - 1 : count / 2;
    OpenLine other = track.line(track.select(which, before + rank));
    if (other == line && count > 1) {
      other = track.line(track.select(which, before + (rank == 0 ? 1 : rank - 1)));
    }
    await(line, other);
  }

  private static void await(OpenLine line, OpenLine other) {
    if (other != line) {
      other.waiters = new OpenLine.Waiter(line, other.waiters);
    }
  }
}
