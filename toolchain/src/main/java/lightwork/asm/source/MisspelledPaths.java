package lightwork.asm.source;

import java.util.List;
import lightwork.host.Host;
import lightwork.input.InputFiles;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds the file that an include means, when it is written for another system or assembler. */
final class MisspelledPaths {
  private final Host host;
  private final InputFiles inputs;

  MisspelledPaths(Host host, InputFiles inputs) {
    this.host = host;
    this.inputs = inputs;
  }

  /** The advice for a name that is in none of some folders, or null if there is no such file. */
  @Nullable String cure(String name, List<String> prefixes, List<String> relativePrefixes) {
    String path = name.replace('\\', '/');
    if (path.startsWith("<") && path.endsWith(">")) {
      path = path.substring(1, path.length() - 1);
    }
    path = Text.split(Text.split(path, ";").get(0), ",").get(0);
    if (path.length() > 2 && path.charAt(path.length() - 2) == ':') {
      path = path.substring(0, path.length() - 2); // A drive of Disk BASIC.
    }
    int slash = path.lastIndexOf('/');
    String found = find(path, prefixes);
    if (found == null && slash > 0) { // EDTASM writes DEFS/ASM.
      found = find(path.substring(0, slash) + "." + path.substring(slash + 1), prefixes);
    }
    if (found != null) {
      return found + " exists; " + change(name, found);
    }
    if (path.startsWith("/") || path.indexOf(':') == 1) { // A path of another machine.
      found = find(path.substring(slash + 1), relativePrefixes);
      return found == null ? null : found + " is on the include path; write that name";
    }
    found = prefixes.contains("./") ? null : find(path, List.of("./"));
    return found == null
        ? null
        : found
            + " exists in the current folder, but the search starts beside the including file; give"
            + " -I."
            + (found.equals(name) ? "" : " and " + change(name, found));
  }

  private static String change(String name, String found) {
    if (name.replace('\\', '/').equals(found)) {
      return "write / in place of \\";
    }
    if (name.startsWith(found + ";")) {
      return "put a blank before the ;";
    }
    return name.indexOf('\\') < 0 ? "write that name" : "write that name, with / in place of \\";
  }

  private @Nullable String find(String path, List<String> prefixes) {
    for (String prefix : prefixes) {
      String found = walk(prefix, path);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * The true spelling of a path, whose parts may have another case, and which may lack its type.
   */
  private @Nullable String walk(String prefix, String path) {
    List<String> parts = Text.split(path, "/");
    StringBuilder found = new StringBuilder();
    for (int i = 0; i < parts.size() - 1; i++) {
      String part = parts.get(i);
      boolean isFolder = part.isEmpty() || host.isDirectory(prefix + found + part);
      String folder = isFolder ? part : entry(prefix + found, part, false);
      if (folder == null) {
        return null;
      }
      found.append(folder).append('/');
    }
    String last = parts.get(parts.size() - 1);
    String file = entry(prefix + found, last, false);
    file = file == null && !last.isEmpty() ? entry(prefix + found, last + ".", true) : file;
    return file == null || host.identity(prefix + found + file) == null ? null : found + file;
  }

  private @Nullable String entry(String folder, String name, boolean isStart) {
    for (String entry : inputs.namesIn(folder + ".")) {
      if (isStart ? Text.lower(entry).startsWith(Text.lower(name)) : entry.equalsIgnoreCase(name)) {
        return entry;
      }
    }
    return null;
  }
}
