package lightwork.asm.source;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Limits;
import lightwork.asm.program.Options;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.host.Host;
import lightwork.host.HostException;
import lightwork.input.InputFiles;
import lightwork.text.NameTable;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds and reads the files of a program; see
 * docs/reference/conditionals-and-includes.md#the-search.
 */
public final class SourceFiles {
  /** A file and the path by which it was opened. */
  public record Found(String path, byte[] content) {}

  /** One use of a file. One that was not found is here only for dependency lists. */
  public record Use(String path, boolean isInput, boolean isBinary, boolean wasFound) {
    public boolean isStandardInput() {
      return isInput && !wasFound;
    }
  }

  private static final String FILE_PREFIX = "file:";

  private final Host host;
  private final InputFiles inputs;
  private final List<String> includeDirectories;
  private final NameTable<byte[]> contents = new NameTable<>();
  private final List<Use> uses = new ArrayList<>();
  private @Nullable HostException refusal;

  public SourceFiles(Host host, List<String> includeDirectories) {
    this.host = host;
    inputs = new InputFiles(host, Limits.SOURCE_BYTES);
    this.includeDirectories = includeDirectories;
  }

  /** Takes a file that has been read, as a pipe can be only once. */
  public void supply(Options.FileInHand file) {
    contents.put(file.path(), file.content());
  }

  /** Every use of a file, in order. */
  public List<Use> uses() {
    return uses;
  }

  /** Opens a file of the command line; see docs/reference/lwasm-command-line.md#input-files. */
  Found input(String word) {
    boolean prefixed = word.startsWith(FILE_PREFIX);
    String path = prefixed ? word.substring(FILE_PREFIX.length()) : word;
    if (!prefixed && !host.isAbsolute(word) && word.indexOf(':') >= 0) {
      throw new Failure(SourceProblem.BAD_INPUT_PREFIX, word);
    }
    try {
      boolean isStream = path.equals("-");
      Found found = new Found(path, isStream ? standardInput() : read(path));
      uses.add(new Use(path, true, false, !isStream));
      return found;
    } catch (HostException e) {
      throw new Failure(inputs.explain(e));
    }
  }

  private byte[] standardInput() throws HostException {
    return contents.put("-", new byte[0]) == null ? host.readStandardInput() : new byte[0];
  }

  /** Searches for a name that the file {@code from} holds; null if it cannot be opened. */
  public @Nullable Found include(String name, String from, boolean isBinary) {
    if (uses.size() >= Limits.INCLUDES) {
      throw new Failure(SourceProblem.TOO_MANY_INCLUDES, Limits.INCLUDES);
    }
    refusal = null;
    for (String prefix : prefixes(name, from)) {
      try {
        Found found = new Found(prefix + name, read(prefix + name));
        uses.add(new Use(found.path(), false, isBinary, true));
        return found;
      } catch (HostException e) {
        refusal = refusal == null || refusal.isMissing() ? e : refusal;
        if (e.isTooLarge()) {
          return null;
        }
      }
    }
    return null;
  }

  /** Lists a file that was not found as a dependency all the same. */
  public void assume(String name, String from, boolean isBinary) {
    uses.add(new Use(isBinary ? prefixes(name, from).get(0) + name : name, false, isBinary, false));
  }

  public boolean isAbsolute(String name) {
    return host.isAbsolute(name);
  }

  /** Says why the latest search failed, and where it looked. */
  public Diagnostic explain(String name, String from, boolean suggests) {
    String reason = refusal == null ? "" : refusal.reason();
    Diagnostic diagnostic = Diagnostic.of(SourceProblem.CANNOT_INCLUDE, name, reason);
    if (refusal == null || !refusal.isMissing() || !suggests) {
      return diagnostic;
    }
    List<String> prefixes = prefixes(name, from);
    String cure = new MisspelledPaths(host, inputs).cure(name, prefixes, prefixes("", from));
    if (cure != null) {
      return diagnostic.help(cure);
    }
    if (!host.isAbsolute(name)) {
      diagnostic = diagnostic.note("looked in " + Text.list(prefixes, "and") + "; -I adds more");
    }
    return diagnostic.suggest(name, neighbours(name, prefixes));
  }

  List<String> prefixes(String name, String from) {
    if (host.isAbsolute(name)) {
      return List.of("");
    }
    List<String> prefixes = new ArrayList<>();
    int separator = host.lastSeparator(from);
    prefixes.add((separator < 0 ? host.folderOf(from) + "." : from.substring(0, separator)) + "/");
    for (String directory : includeDirectories) {
      prefixes.add(directory + "/");
    }
    return prefixes;
  }

  /** The names beside a missing one, spelled with the same folder. */
  private List<String> neighbours(String name, List<String> prefixes) {
    String folder = host.folderOf(name);
    List<String> names = new ArrayList<>();
    for (String prefix : prefixes) {
      for (String entry : inputs.namesIn(prefix + folder + ".")) {
        names.add(folder + entry);
      }
    }
    return names;
  }

  /** A directory reads as an empty file. */
  private byte[] read(String path) throws HostException {
    byte[] content = contents.get(path);
    if (content == null) {
      try {
        content = inputs.tryToRead(path);
      } catch (HostException e) {
        if (e.isMissing() || !host.isDirectory(path)) {
          throw e;
        }
        content = new byte[0];
      }

      contents.put(path, content);
    }
    return content;
  }
}
