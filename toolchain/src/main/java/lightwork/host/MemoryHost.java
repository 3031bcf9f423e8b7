package lightwork.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** A machine whose files and streams are in memory, perhaps over another that it only reads. */
public final class MemoryHost implements Host {
  private static final WallTime FIXED_TIME = new WallTime(2000, 1, 1, 0, 0, 0, 6);

  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Bytes output = new Bytes();
  private final Bytes error = new Bytes();
  private final @Nullable Host beneath;

  /** Makes a host with no files, whose clock stands at the start of the year 2000. */
  public MemoryHost() {
    beneath = null;
  }

  /** Makes a host that takes the time, and files that it does not hold, from another. */
  public MemoryHost(Host beneath) {
    this.beneath = beneath;
  }

  public MemoryHost put(String path, byte[] content) {
    files.put(normal(path), content);
    return this;
  }

  /** The files in memory, by path. */
  public Map<String, byte[]> files() {
    return files;
  }

  public Bytes standardOutput() {
    return output;
  }

  public Bytes standardError() {
    return error;
  }

  @Override
  public byte[] read(String path) throws HostException {
    byte[] content = files.get(normal(path));
    if (content == null) {
      if (beneath != null) {
        return beneath.read(path);
      }
      throw new HostException(
          path, isDirectory(path) ? HostException.DIRECTORY : HostException.MISSING);
    }
    if (content.length > INPUT_LIMIT) {
      throw new HostException(path, HostException.TOO_LARGE);
    }
    return content;
  }

  @Override
  public byte[] readStandardInput() {
    return new byte[0];
  }

  @Override
  public boolean isDirectory(String path) {
    return !inMemory(path).isEmpty() || (beneath != null && beneath.isDirectory(path));
  }

  @Override
  public @Nullable String identity(String path) {
    if (files.containsKey(normal(path))) {
      return "memory:" + normal(path);
    }
    return beneath == null ? null : beneath.identity(path);
  }

  @Override
  public List<String> list(String directory) {
    List<String> names = inMemory(directory);
    if (beneath != null) {
      names.addAll(beneath.list(directory));
    }
    return names;
  }

  private List<String> inMemory(String directory) {
    String prefix = normal(directory).isEmpty() ? "" : normal(directory) + "/";
    List<String> names = new ArrayList<>();
    for (String path : files.keySet()) {
      if (path.startsWith(prefix)) {
        int slash = path.indexOf('/', prefix.length());
        names.add(path.substring(prefix.length(), slash < 0 ? path.length() : slash));
      }
    }
    return names;
  }

  @Override
  public PendingFile prepare(String path, Bytes content) {
    return () -> put(path, content.toArray());
  }

  @Override
  public void writeOutput(Bytes content) {
    output.add(content);
  }

  @Override
  public void writeError(Bytes content) {
    error.add(content);
  }

  @Override
  public boolean errorIsTerminal() {
    return false;
  }

  @Override
  public @Nullable String environment(String name) {
    return null;
  }

  @Override
  public String currentDirectory() {
    return beneath == null ? "/project" : beneath.currentDirectory();
  }

  @Override
  public WallTime now() {
    return beneath == null ? FIXED_TIME : beneath.now();
  }

  @Override
  public boolean hasWindowsPaths() {
    return beneath != null && beneath.hasWindowsPaths();
  }

  private static String normal(String path) {
    List<String> parts = new ArrayList<>();
    for (String part : path.split("/", -1)) {
      int last = parts.size() - 1;
      if (part.equals("..") && last >= 0 && !parts.get(last).equals("..")) {
        parts.remove(last);
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return (path.startsWith("/") ? "/" : "") + String.join("/", parts);
  }
}
