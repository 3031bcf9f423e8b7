package lightwork.api;

import java.util.List;
import java.util.Optional;
import lightwork.image.ProgramImage;
import lightwork.link.LayoutEntry;
import lightwork.link.LinkSizes;
import lightwork.link.LinkedImage;
import lightwork.link.LinkedProgram;
import lightwork.link.LinkedSymbol;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/** What a link made. */
public final class Program {
  private final byte[] bytes;
  private final int entryAddress;
  private final List<Section> sections;
  private final List<Symbol> symbols;
  private final List<String> filesRead;
  private final ProgramImage image;
  private final @Nullable String sizeReport;

  Program(LinkedProgram linked, boolean withSizeReport) {
    sizeReport = withSizeReport ? Utf8.toUnicode(LinkSizes.report(linked).toString()) : null;
    bytes = linked.output().toArray();
    image = LinkedImage.of(linked, entry -> null);
    entryAddress = linked.entry();
    sections = linked.layout().stream().map(Section::new).toList();
    symbols = linked.symbols().stream().map(this::symbol).toList();
    filesRead = linked.inputs().stream().distinct().map(Utf8::toUnicode).toList();
  }

  private Symbol symbol(LinkedSymbol symbol) {
    String section = symbol.entry() < 0 ? null : sections.get(symbol.entry()).name();
    return new Symbol(Utf8.toUnicode(symbol.name()), symbol.value(), section, symbol.scope() >= 0);
  }

  ProgramImage image() {
    return image;
  }

  /** Returns a copy of the output file. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns the address at which the program starts. */
  public int entryAddress() {
    return entryAddress;
  }

  /** Returns the sections in the order of the layout. */
  public List<Section> sections() {
    return sections;
  }

  /** Returns the symbols of those sections and of the script, at their final addresses. */
  public List<Symbol> symbols() {
    return symbols;
  }

  /** Returns the paths of the objects, libraries and script, for a build tool to watch. */
  public List<String> filesRead() {
    return filesRead;
  }

  /** Returns the text of {@code --size-report}, if the builder asked for it. */
  public Optional<String> sizeReport() {
    return Optional.ofNullable(sizeReport);
  }

  /** One section of one object, in its place. */
  public static final class Section {
    private final String name;
    private final String file;
    private final int address;
    private final int runAddress;
    private final int size;

    private Section(LayoutEntry entry) {
      name = Utf8.toUnicode(entry.section().name());
      file = Utf8.toUnicode(entry.file());
      address = entry.address();
      runAddress = entry.runAddress();
      size = entry.size();
    }

    /** Returns its name in the source. */
    public String name() {
      return name;
    }

    /** Returns the path of its object, or the name of that archive member. */
    public String file() {
      return file;
    }

    /** Returns the address at which it is stored, which is not cut to 16 bits. */
    public int address() {
      return address;
    }

    /** Returns the address of its symbols: the same, unless the script gives it a run address. */
    public int runAddress() {
      return runAddress;
    }

    /** Returns its size in bytes, with any padding. */
    public int size() {
      return size;
    }

    @Override
    public String toString() {
      return String.format("%s (%s) at $%04X", name, file, address);
    }
  }
}
