package lightwork.machine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lightwork.cpu.Memory;
import lightwork.image.ImageSymbol;
import lightwork.image.ProgramImage;
import lightwork.image.SourceLine;
import lightwork.image.Span;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Lines and labels by address. Its tables are built when a report first needs them. */
public final class SourceMap {
  private final List<ProgramImage> images = new ArrayList<>();
  private @Nullable Span[] spans = new Span[0];
  private @Nullable ImageSymbol[] labels = new ImageSymbol[0];

  /** Adds a program, which hides those before it where they overlap. */
  void add(ProgramImage image) {
    images.add(image);
    spans = new Span[0];
  }

  private void build() {
    if (spans.length > 0) {
      return;
    }
    spans = new Span[Memory.SIZE];
    labels = new ImageSymbol[Memory.SIZE];
    BitSet hasLine = new BitSet();
    for (ProgramImage image : images) {
      image.spans().forEach(span -> place(span, hasLine));
      image.symbols().forEach(this::place);
    }
    for (int address = 1; address < Memory.SIZE; address++) {
      if (labels[address] == null && spans[address] != null && spans[address - 1] != null) {
        labels[address] = labels[address - 1];
      }
    }
  }

  /** Offsets are often laid out as space from address 0, so space hides no line. */
  private void place(Span span, BitSet hasLine) {
    boolean hides = span.content() != Span.Content.SPACE;
    int start = span.address() & 0xFFFF;
    int end = start + Math.min(span.size(), Memory.SIZE - start);
    for (int at = start; at < end; at = hides ? at + 1 : hasLine.nextClearBit(at + 1)) {
      if (hides || !hasLine.get(at)) {
        spans[at] = span;
        hasLine.set(at, span.line() != null);
      }
    }
  }

  private void place(ImageSymbol symbol) {
    ImageSymbol old = labels[symbol.value() & 0xFFFF];
    if (symbol.isLabel() && (old == null || (symbol.isGlobal() && !old.isGlobal()))) {
      labels[symbol.value() & 0xFFFF] = symbol;
    }
  }

  /** The line that fills or reserves an address. */
  public @Nullable SourceLine lineAt(int address) {
    build();
    Span span = spans[address];
    return span == null ? null : span.line();
  }

  /** The label of just this address. */
  @Nullable String labelAt(int address) {
    build();
    ImageSymbol label = labels[address & 0xFFFF];
    return label != null && (label.value() & 0xFFFF) == address ? label.name() : null;
  }

  /** Adds an address as {@code LABEL} or {@code LABEL+N}, and says whether it has such a name. */
  boolean writeName(int address, Bytes out) {
    build();
    ImageSymbol label = labels[address];
    if (label != null) {
      int distance = address - (label.value() & 0xFFFF);
      out.text(label.name());
      if (distance > 0) {
        out.add('+').decimal(distance);
      }
    }
    return label != null;
  }

  /** An address with its name and line, as far as known: {@code $2804 (start+4, main.asm:7)}. */
  public String describe(int address) {
    Bytes more = new Bytes();
    boolean hasName = writeName(address, more);
    SourceLine line = lineAt(address);
    if (line != null) {
      more.text(hasName ? ", " : "").text(line.file()).add(':').decimal(line.number());
    }
    Bytes out = new Bytes().add('$').hex(address, 4);
    return (more.size() == 0 ? out : out.text(" (").add(more).add(')')).toString();
  }
}
