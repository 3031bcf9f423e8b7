package lightwork.asm.pitfalls;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Lines;
import lightwork.asm.program.TextSpan;
import lightwork.diag.NamedWarning;
import lightwork.diag.SourcePitfall;
import lightwork.text.Bytes;
import lightwork.text.Text;

/** Checks where the bytes of a program go; see docs/reference/warnings.md#addresses-and-output. */
public final class PlacementChecks {
  private static final int LAST_ADDRESS = 0xFFFF;

  private final Lines lines;
  private final LineDiagnostics diagnostics;

  public PlacementChecks(Lines lines, LineDiagnostics diagnostics) {
    this.lines = lines;
    this.diagnostics = diagnostics;
  }

  /** Makes the checks that a format needs; a raw file begins at the line {@code firstRawLine}. */
  public void check(Format format, IntSupplier firstRawLine) {
    if (format != Format.RAW
        && format != Format.RAWREL
        && format != Format.OBJ
        && format != Format.OS9
        && diagnostics.wants(NamedWarning.ADDRESS_OVERFLOW)) {
      overflow(0, lines.size());
    }
    if (format != Format.OS9 && !format.hasSections() && diagnostics.wants(NamedWarning.OVERLAP)) {
      overlap();
    }
    if (format == Format.RAW && diagnostics.wants(NamedWarning.DISPLACED)) {
      displacement(firstRawLine.getAsInt());
    }
  }

  private void overflow(int firstLine, int endLine) {
    long next = Long.MIN_VALUE;
    boolean reported = false;
    for (int i = firstNearTop(firstLine, endLine); i < endLine; i++) {
      Line line = lines.get(i);
      int count = line.byteCount();
      if (count > 0) {
        reported &= line.address() == next;
        next = (long) line.address() + count;
        if (next - 1 > LAST_ADDRESS && !reported) {
          reported = true;
          diagnostics.pitfall(
              TextSpan.of(line),
              SourcePitfall.ADDRESS_OVERFLOW,
              Text.dollarHex((int) (next - 1), 4));
        }
      }
    }
  }

  /** Most programs end far below the last address, and need no closer look. */
  private int firstNearTop(int firstLine, int endLine) {
    for (int i = Math.max(firstLine, lines.settledCount()); i < endLine; i++) {
      Line line = lines.get(i);
      if ((long) line.address() + line.size() > LAST_ADDRESS) {
        return i;
      }
    }
    return endLine;
  }

  private void overlap() {
    // The ends of the ranges that are taken, by their starts. The current run is not among them.
    NavigableMap<Long, Long> taken = new TreeMap<>();
    long start = 0;
    long next = 0;
    boolean reported = false;
    for (Line line : lines) {
      if (line.byteCount() > 0) {
        long address = line.address();
        if (address != next) {
          take(taken, start, next);
          start = address;
          reported = false;
        }
        next = address + line.byteCount();
        Map.Entry<Long, Long> below = reported ? null : taken.lowerEntry(next);
        if (below != null && below.getValue() > address) {
          reported = true;
          int shared = (int) Math.max(address, below.getKey());
          diagnostics.pitfall(TextSpan.of(line), SourcePitfall.OVERLAP, Text.dollarHex(shared, 4));
        }
      }
    }
  }

  private static void take(NavigableMap<Long, Long> taken, long from, long to) {
    long start = from;
    long end = to;
    Map.Entry<Long, Long> other = taken.floorEntry(end);
    while (other != null && other.getValue() >= start) {
      start = Math.min(start, other.getKey());
      end = Math.max(end, other.getValue());
      taken.remove(other.getKey());
      other = taken.floorEntry(end);
    }
    if (end > start) {
      taken.put(start, end);
    }
  }

  private void displacement(int firstLine) {
    int offset = 0;
    int shift = 0;
    boolean isFirst = true;
    for (Line line : lines.subList(firstLine, lines.size())) {
      if (line.byteCount() > 0) {
        if (!isFirst && line.address() - offset != shift) {
          diagnostics.pitfall(
              TextSpan.of(line),
              SourcePitfall.DISPLACED,
              Text.dollarHex(line.address(), 4),
              offset);
        }
        shift = line.address() - offset;
        isFirst = false;
      }
      offset += Math.max(0, Math.max(line.byteCount(), line.size()));
    }
  }

  /** Checks the addresses of an OS-9 module, and that its header gives the number of its bytes. */
  public void module(Line header, Line end, Bytes code) {
    overflow(header.order(), end.order() + 1);
    int stated = code.get(header.firstByte() + 2) * 256 + code.get(header.firstByte() + 3);
    int written = 0;
    for (int i = header.order(); i <= end.order(); i++) {
      written += lines.get(i).byteCount();
    }
    if (stated != written) {
      diagnostics.pitfall(TextSpan.of(end), SourcePitfall.BROKEN_MODULE, stated, written);
    }
  }
}
