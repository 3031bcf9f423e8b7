package lightwork.image;

import java.util.ArrayList;
import java.util.List;

/**
 * A program as it is loaded, with what is known of its source. Addresses wrap at 64K.
 *
 * @param runs in the order of loading, so that a later one may replace an earlier one's bytes
 * @param entry the entry address, or 0 for none
 * @param spans empty if nothing is known but the bytes
 */
public record ProgramImage(
    List<ByteRun> runs, int entry, List<Span> spans, List<ImageSymbol> symbols) {

  public ProgramImage(List<ByteRun> runs, int entry) {
    this(runs, entry, List.of(), List.of());
  }

  /** The entry address, or else the lowest loaded one. */
  public int start() {
    if ((entry & 0xFFFF) != 0 || runs.isEmpty()) {
      return entry & 0xFFFF;
    }
    int lowest = 0xFFFF;
    for (ByteRun run : runs) {
      lowest = Math.min(lowest, run.address() & 0xFFFF);
    }
    return lowest;
  }

  /** The address after the highest byte. */
  public int end() {
    int end = 0;
    for (ByteRun run : runs) {
      end = Math.max(end, (run.address() & 0xFFFF) + run.size());
    }
    return end;
  }

  /** The same program, with its bytes, lines and labels higher up. */
  public ProgramImage movedBy(int offset) {
    List<ByteRun> movedRuns = new ArrayList<>();
    for (ByteRun run : runs) {
      movedRuns.add(new ByteRun(run.address() + offset, run.array(), run.start(), run.size()));
    }
    List<Span> movedSpans = new ArrayList<>();
    for (Span span : spans) {
      movedSpans.add(span.movedBy(offset));
    }
    List<ImageSymbol> movedSymbols = new ArrayList<>();
    for (ImageSymbol symbol : symbols) {
      movedSymbols.add(symbol.isLabel() ? symbol.movedBy(offset) : symbol);
    }
    return new ProgramImage(movedRuns, start() + offset, movedSpans, movedSymbols);
  }
}
