package lightwork.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import lightwork.asm.program.Options;
import lightwork.diag.Diagnostics;
import lightwork.host.Host;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/** lwasm, with its options set. The rules are in docs/reference/lwasm-command-line.md. */
public final class Assembler {
  /** The values of {@code --format}; see docs/reference/output-formats.md. */
  public enum Format {
    /** A Disk Extended Color BASIC binary; the default. */
    DECB,
    /** The bytes in source order. */
    RAW,
    /** Each byte at the file offset of its address. */
    RAWREL,
    /** An image of memory from the lowest address. */
    ABS,
    /** A Dragon DOS binary. */
    DRAGON,
    /** OS-9 modules. It also sets the pragma {@code dollarnotlocal}. */
    OS9,
    /** A FLEX binary. */
    FLEX,
    /** A Color BASIC program that pokes the bytes. */
    BASIC,
    /** Rows of hexadecimal bytes. */
    HEX,
    /** Motorola S-records. */
    SREC,
    /** Intel hex. */
    IHEX,
    /** A relocatable module. */
    LWMOD,
    /** An object file, for the {@link Linker}. */
    OBJ
  }

  private final Format format;
  private final List<Consumer<Options>> settings;
  private final List<String> warnings;
  private final boolean listing;
  private final boolean debugInfo;
  private final boolean sizeReport;

  private Assembler(Builder builder) {
    format = builder.format;
    settings = List.copyOf(builder.settings);
    warnings = List.copyOf(builder.warnings);
    listing = builder.listing;
    debugInfo = builder.debugInfo;
    sizeReport = builder.sizeReport;
  }

  /** Returns a builder with the defaults of the command. */
  public static Builder builder() {
    return new Builder();
  }

  /** Assembles some files of a workspace, in order, as one source text. */
  public Result<Assembly> assemble(Workspace workspace, String... files) {
    return assemble(workspace, List.of(files));
  }

  /** Assembles some files of a workspace, in order, as one source text. */
  public Result<Assembly> assemble(Workspace workspace, List<String> files) {
    Host host = workspace.host();
    List<String> inputs = files.stream().map(Utf8::toBytes).toList();
    return Result.of("lwasm", warnings, diagnostics -> run(inputs, host, diagnostics));
  }

  private @Nullable Assembly run(List<String> inputs, Host host, Diagnostics diagnostics) {
    Options options = new Options();
    options.format(lightwork.asm.program.Format.valueOf(format.name()));
    settings.forEach(setting -> setting.accept(options));
    options.inputs().addAll(inputs);
    options.keepReportFacts();
    var made = lightwork.asm.Assembler.assemble(options, host, diagnostics);
    made.report(diagnostics);
    if (diagnostics.hasErrors()) {
      return null;
    }
    made.failedNotes().forEach(diagnostics::add);
    return new Assembly(made, options.format().hasSections(), listing, debugInfo, sizeReport);
  }

  /**
   * Collects options, for one thread. The format applies first, and the rest in the order given. A
   * wrong value, such as an unknown pragma, becomes a diagnostic of each run.
   */
  public static final class Builder {
    private final List<Consumer<Options>> settings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Format format = Format.DECB;
    private boolean listing;
    private boolean debugInfo;
    private boolean sizeReport;

    private Builder() {}

    /** Sets the output format. */
    public Builder format(Format format) {
      this.format = Objects.requireNonNull(format);
      return this;
    }

    /** Sets a pragma, such as {@code 6809}, or several separated by commas. */
    public Builder pragma(String names) {
      String list = Utf8.toBytes(names);
      settings.add(options -> options.pragmas(list));
      return this;
    }

    /** Gives a symbol a value before the first line, as {@code -D} does. */
    public Builder define(String name, int value) {
      String symbol = Utf8.toBytes(name);
      settings.add(options -> options.define(symbol, value));
      return this;
    }

    /** Adds a folder to the end of the include path. */
    public Builder includeDirectory(String path) {
      String folder = Utf8.toBytes(path);
      settings.add(options -> options.includeDirectories().add(folder));
      return this;
    }

    /** Applies a word that may follow {@code -W}: {@code all}, {@code error}, {@code no-NAME}. */
    public Builder warning(String word) {
      warnings.add(Utf8.toBytes(word));
      return this;
    }

    /** Sets the name that the {@code lwmod} format stores. No file is written. */
    public Builder outputName(String name) {
      String output = Utf8.toBytes(name);
      settings.add(options -> options.outputName(output));
      return this;
    }

    /** Sets whether to make the {@linkplain Assembly#listing listing}. */
    public Builder listing(boolean wanted) {
      listing = wanted;
      return this;
    }

    /** Sets whether to make the {@linkplain Assembly#debugInfo debug information}. */
    public Builder debugInfo(boolean wanted) {
      debugInfo = wanted;
      return this;
    }

    /** Sets whether to make the {@linkplain Assembly#sizeReport size report}. */
    public Builder sizeReport(boolean wanted) {
      sizeReport = wanted;
      return this;
    }

    /** Returns an assembler that later changes to this builder do not affect. */
    public Assembler build() {
      return new Assembler(this);
    }
  }
}
