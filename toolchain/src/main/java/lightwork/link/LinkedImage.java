package lightwork.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lightwork.image.ByteRun;
import lightwork.image.ImageSymbol;
import lightwork.image.ProgramImage;
import lightwork.image.Span;
import lightwork.object.Slice;
import org.jspecify.annotations.Nullable;

/** A linked program as a machine loads it: as stored, with its run addresses reserved. */
public final class LinkedImage {
  private final List<ByteRun> runs = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final List<ImageSymbol> symbols = new ArrayList<>();

  private LinkedImage() {}

  /**
   * Makes the image.
   *
   * @param sources gives the lines and labels of an entry at their offsets, if they are known
   */
  public static ProgramImage of(
      LinkedProgram program, Function<LayoutEntry, @Nullable ProgramImage> sources) {
    LinkedImage image = new LinkedImage();
    Set<String> names = new HashSet<>();
    for (LinkedSymbol symbol : program.symbols()) {
      if (symbol.kind() != LinkedSymbol.Kind.LOCAL && names.add(symbol.name())) {
        boolean isLabel =
            symbol.entry() >= 0 && !program.layout().get(symbol.entry()).section().isConstant();
        image.symbols.add(new ImageSymbol(symbol.name(), symbol.value(), isLabel, true, false));
      }
    }
    for (LayoutEntry entry : program.layout()) {
      if (!entry.section().isConstant() && entry.size() > 0) {
        image.add(entry, sources.apply(entry));
      }
    }
    return new ProgramImage(image.runs, program.entry(), image.spans, image.symbols);
  }

  private void add(LayoutEntry entry, @Nullable ProgramImage source) {
    boolean isBss = entry.section().isBss();
    int address = entry.address() + addRun(entry.address(), entry.code());
    while (!isBss && entry.padding().size() > 0 && address < entry.address() + entry.size()) {
      address += addRun(address, entry.padding());
    }
    boolean isMoved = entry.runAddress() != entry.address();
    boolean isData = isMoved || (source == null && entry.section().isNamedAsData());
    Span.Content content =
        isBss ? Span.Content.SPACE : isData ? Span.Content.DATA : Span.Content.CODE;
    spans.add(new Span(entry.address(), entry.size(), content, null));
    if (isMoved) {
      spans.add(new Span(entry.runAddress(), entry.size(), Span.Content.SPACE, null));
    }
    if (source != null) {
      ProgramImage placed = source.movedBy(entry.runAddress());
      spans.addAll(placed.spans());
      symbols.addAll(placed.symbols());
    }
  }

  private int addRun(int address, Slice bytes) {
    if (bytes.size() > 0) {
      runs.add(new ByteRun(address, bytes.array(), bytes.start(), bytes.size()));
    }
    return bytes.size();
  }
}
