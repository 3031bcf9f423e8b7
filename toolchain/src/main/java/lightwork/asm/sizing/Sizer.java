package lightwork.asm.sizing;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.ReportFacts;
import lightwork.asm.program.Section;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbols;
import lightwork.expr.Budget;
import lightwork.expr.Sum;
import lightwork.expr.Value;

/** Decides the size of each open line, once; see docs/reference/sizing.md#4-order-of-events. */
public final class Sizer {
  /** What a try costs, in steps of the budget. */
  private static final int TRY_COST = 8;

  private final Symbols symbols;
  private final Addresses addresses;
  private final Budget budget;
  private final ReportFacts facts;
  private final Agenda agenda = new Agenda();
  private final Track dataTrack = new Track(0);
  private final Probe probe;

  /** The track for lines outside sections, and then one for each section. */
  private final List<Track> tracks = new ArrayList<>();

  private final List<OpenLine> leftOpen = new ArrayList<>();
  private boolean forcing;
  private int reviewedAt;

  public Sizer(Symbols symbols, Addresses addresses, Budget budget, ReportFacts facts) {
    this.symbols = symbols;
    this.addresses = addresses;
    this.budget = budget;
    this.facts = facts;
    probe = new Probe(dataTrack, addresses);
  }

  /** Takes on the line being read, and returns its size as a value. */
  public Value enlist(OpenLine line) {
    Section section = addresses.section();
    int number = section == null ? 0 : section.index() + 1;
    while (tracks.size() <= number) {
      tracks.add(new Track(tracks.size() + 1));
    }
    Track track = addresses.movesOnlyData() ? dataTrack : tracks.get(number);
    line.track = track;
    line.index = track.append(line);
    return Sum.sizeOf(track, line.index);
  }

  /** Gives the line being read its first try. Its size depends on the operands. */
  public void open(OpenLine line, Operand... operands) {
    line.operands = operands;
    boolean gentle = line.line().has(Pragma.NO_FORWARD_REF_MAX);
    if (attempt(line, gentle ? Attempt.READING : Attempt.FORCED) == Outcome.SIZED) {
      return;
    }
    Track track = line.track;
    addresses.leaveOpen(track == null ? enlist(line) : Sum.sizeOf(track, line.index));
    leftOpen.add(line);
    budget.keep(2);
    Runnable watcher =
        () -> {
          line.waitsForAll = false;
          agenda.wake(line);
        };
    for (Operand operand : operands) {
      operand.watch(watcher);
    }
    agenda.wake(line);
  }

  /** The order of the line that held the latest review, or 0. */
  public int reviewedAt() {
    return reviewedAt;
  }

  /** Looks up missing names again, and sweeps, for the conditional on a line. */
  public void review(Line line) {
    reviewedAt = line.order();
    symbols.operands().review();
    if (!leftOpen.isEmpty()) {
      sweep();
    }
  }

  /** Sweeps a last time and forces the rest. Returns the lines that stay open, in order. */
  public List<OpenLine> finish() {
    sweep();
    forcing = true;
    int next = 0;
    while (next < leftOpen.size()) {
      OpenLine line = leftOpen.get(next);
      if (line.sized || line.track == dataTrack || retry(line, Attempt.FORCED) == Outcome.SIZED) {
        next++;
      } else if (!sweep()) {
        break;
      }
    }
    List<OpenLine> unsized = new ArrayList<>();
    for (OpenLine line : leftOpen) {
      if (!line.sized) {
        unsized.add(line);
      }
    }
    return unsized;
  }

  /** Gives up on a line, which is then empty. */
  void leaveEmpty(OpenLine line) {
    settle(line);
  }

  /** Sweeps until nothing changes, and says whether anything did. */
  private boolean sweep() {
    agenda.sectionIsOpen(addresses.section());
    boolean changed = false;
    for (OpenLine line = agenda.next(); line != null; line = agenda.next()) {
      if (line.sized || (forcing && line.track == dataTrack)) {
        continue;
      }
      Outcome outcome = retry(line, Attempt.SWEEP);
      if (outcome == Outcome.SIZED) {
        changed = true;
      } else {
        agenda.postpone(line, outcome == Outcome.NEAR, addresses.section());
      }
    }
    return changed;
  }

  private Outcome retry(OpenLine line, Attempt attempt) {
    budget.spend(TRY_COST);
    for (Operand operand : line.operands) {
      if (operand.has(Value.SIZES)) {
        symbols.operands().refresh(operand);
      }
    }
    return attempt(line, attempt);
  }

  private Outcome attempt(OpenLine line, Attempt attempt) {
    Outcome outcome = line.attempt(probe, attempt);
    if (outcome == Outcome.SIZED) {
      if (forcing && line.line().size() != 0) {
        facts.add(line.line(), ReportFacts.SIZED_LATE);
      }
      settle(line);
    }
    return outcome;
  }

  private void settle(OpenLine line) {
    line.sized = true;
    if (line.track != null) {
      line.track.settle(line, line.line().size());
      symbols.resolver().sizeDecided();
      agenda.sized(line);
    }
  }
}
