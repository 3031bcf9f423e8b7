package lightwork.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lightwork.host.Host;
import lightwork.link.LinkFormat;
import lightwork.link.LinkRequest;
import lightwork.link.LinkedProgram;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/** lwlink, with its options set. The rules are in docs/reference/lwlink.md. */
public final class Linker {
  /** The values of {@code --format}. */
  public enum Format {
    /** A Disk Extended Color BASIC binary; the default. */
    DECB,
    /** The bytes alone, without bss sections. */
    RAW,
    /** The bytes alone, with zeros for bss sections that are not at the end. */
    RAW2,
    /** Blocks in the manner of a FLEX binary. */
    FLEX,
    /** Motorola S-records. */
    SREC,
    /** Intel hex. */
    IHEX,
    /** An LWEX executable. */
    LWEX,
    /** An OS-9 module. */
    OS9,
    /** A UniFLEX binary. */
    UNIFLEX
  }

  private final Builder options;

  private Linker(Builder options) {
    this.options = options;
  }

  /** Returns a builder with the defaults of the command. */
  public static Builder builder() {
    return new Builder();
  }

  /** Links object files and archives whole, with what they need from the libraries. */
  public Result<Program> link(Workspace workspace, String... files) {
    return link(workspace, List.of(files));
  }

  /** Links object files and archives whole, with what they need from the libraries. */
  public Result<Program> link(Workspace workspace, List<String> files) {
    Host host = workspace.host();
    LinkRequest request = options.request(files.stream().map(Utf8::toBytes).toList());
    return Result.of(
        "lwlink",
        options.warnings,
        diagnostics -> {
          LinkedProgram program = lightwork.link.Linker.link(request, host, diagnostics);
          return program == null ? null : new Program(program, options.sizeReport);
        });
  }

  /** Collects options, for one thread. A wrong value becomes a diagnostic of each link. */
  public static final class Builder {
    private final List<String> libraries = new ArrayList<>();
    private final List<String> libraryPaths = new ArrayList<>();
    private final List<String> sectionBases = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Format format = Format.DECB;
    private String outputName = "a.out";
    private @Nullable String script;
    private @Nullable String entry;
    private boolean sizeReport;

    private Builder() {}

    /** Sets the output format, and with it the built-in script. */
    public Builder format(Format format) {
      this.format = Objects.requireNonNull(format);
      return this;
    }

    /** Uses the link script at a path of the workspace, as {@code --script} does. */
    public Builder script(String path) {
      script = Utf8.toBytes(path);
      return this;
    }

    /** Places a section ahead of the built-in script, as {@code --section-base} does. */
    public Builder sectionBase(String section, int address) {
      sectionBases.add(Utf8.toBytes(section) + "=" + Integer.toHexString(address & 0xFFFF));
      return this;
    }

    /** Enters the program at an exported symbol, whatever the script says. */
    public Builder entry(String symbol) {
      entry = Utf8.toBytes(symbol);
      return this;
    }

    /** Enters the program at an address, whatever the script says. */
    public Builder entry(int address) {
      entry = "0" + Integer.toHexString(address);
      return this;
    }

    /** Adds the library {@code libNAME.a}, or for {@code :NAME} that file, as {@code -l} does. */
    public Builder library(String name) {
      libraries.add(Utf8.toBytes(name));
      return this;
    }

    /** Adds a folder to search for libraries. There is none by default, not even {@code "."}. */
    public Builder libraryDirectory(String path) {
      libraryPaths.add(Utf8.toBytes(path));
      return this;
    }

    /** Applies a word that may follow {@code -W}: {@code all}, {@code error}, {@code no-NAME}. */
    public Builder warning(String word) {
      warnings.add(Utf8.toBytes(word));
      return this;
    }

    /** Sets the name of an OS-9 module that does not give its own. No file is written. */
    public Builder outputName(String name) {
      outputName = Utf8.toBytes(name);
      return this;
    }

    /** Sets whether to make the {@linkplain Program#sizeReport size report}. */
    public Builder sizeReport(boolean wanted) {
      sizeReport = wanted;
      return this;
    }

    /** Returns a linker that later changes to this builder do not affect. */
    public Linker build() {
      Builder copy = new Builder();
      copy.libraries.addAll(libraries);
      copy.libraryPaths.addAll(libraryPaths);
      copy.sectionBases.addAll(sectionBases);
      copy.warnings.addAll(warnings);
      copy.format = format;
      copy.outputName = outputName;
      copy.script = script;
      copy.entry = entry;
      copy.sizeReport = sizeReport;
      return new Linker(copy);
    }

    private LinkRequest request(List<String> files) {
      LinkFormat chosen = LinkFormat.valueOf(format.name());
      return new LinkRequest(
          files, libraries, libraryPaths, "/", chosen, script, sectionBases, entry, outputName);
    }
  }
}
