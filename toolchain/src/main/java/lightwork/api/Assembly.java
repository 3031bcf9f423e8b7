package lightwork.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lightwork.asm.report.ListingStyle;
import lightwork.asm.report.SymbolEntry;
import lightwork.image.ProgramImage;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/** What the assembler made. */
public final class Assembly {
  private final byte[] bytes;
  private final List<Symbol> symbols;
  private final List<String> filesRead;
  private final @Nullable ProgramImage image;
  private final @Nullable String listing;
  private final @Nullable String debugInfo;
  private final @Nullable String sizeReport;

  /** Takes everything at once, as the assembler's own result is large and not for many threads. */
  Assembly(
      lightwork.asm.Assembly made,
      boolean hasSections,
      boolean withListing,
      boolean withDebugInfo,
      boolean withSizeReport) {
    bytes = made.output().toArray();
    listing =
        withListing ? Utf8.toUnicode(made.listing(new ListingStyle()).joined().toString()) : null;
    debugInfo = withDebugInfo ? Utf8.toUnicode(made.debugInfo().toString()) : null;
    sizeReport = withSizeReport ? Utf8.toUnicode(made.sizeReport().toString()) : null;
    image = hasSections ? null : made.image();
    symbols = finalValues(made.symbols());
    filesRead = made.filesRead().stream().map(Utf8::toUnicode).toList();
  }

  private static List<Symbol> finalValues(List<SymbolEntry> entries) {
    List<Symbol> all = new ArrayList<>();
    lightwork.asm.symbols.Symbol replaced = null;
    for (SymbolEntry entry : entries) {
      var symbol = entry.symbol();
      if (entry.isComplete() && !symbol.equals(replaced)) {
        String name = Utf8.toUnicode(symbol.name().toString());
        String section = entry.section() == null ? null : Utf8.toUnicode(entry.section().name());
        all.add(new Symbol(name, entry.value(), section, symbol.isLocal()));
      }
      replaced = symbol.older();
    }
    return List.copyOf(all);
  }

  ProgramImage image() {
    if (image == null) {
      throw new IllegalArgumentException(
          "a program with sections must be linked before it is loaded");
    }
    return image;
  }

  /** Returns a copy of the output file. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /**
   * Returns the symbols in order of name, with those that {@code nolist} hides from the listing. A
   * {@code SET} symbol has its last value. One whose value is not known, because it depends on an
   * import, say, is left out.
   */
  public List<Symbol> symbols() {
    return symbols;
  }

  /** Returns the symbol that is spelled exactly so and is not local, if there is one. */
  public Optional<Symbol> symbol(String name) {
    return symbols.stream().filter(each -> !each.isLocal() && each.name().equals(name)).findFirst();
  }

  /** Returns the paths of the sources and included files, for a build tool to watch. */
  public List<String> filesRead() {
    return filesRead;
  }

  /** Returns the text of {@code --list}, if the builder asked for it. */
  public Optional<String> listing() {
    return Optional.ofNullable(listing);
  }

  /** Returns the JSON of {@code --debug-info}, if the builder asked for it. */
  public Optional<String> debugInfo() {
    return Optional.ofNullable(debugInfo);
  }

  /** Returns the text of {@code --size-report}, if the builder asked for it. */
  public Optional<String> sizeReport() {
    return Optional.ofNullable(sizeReport);
  }
}
