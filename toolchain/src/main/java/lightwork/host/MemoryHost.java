package lightwork.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** A machine whose files and streams are in memory, perhaps over another that it only reads. */
public final class MemoryHost implements Host {
  private static final WallTime FIXED_TIME = new WallTime(2000, 1, 1, 0, 0, 0, 6);

  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** The paths of the files in memory that hide one beneath, by the identity of that one. */
  private final Map<String, String> hiding = new HashMap<>();

  private final Bytes output = new Bytes();
  private final Bytes error = new Bytes();
  private final @Nullable Host beneath;
  private byte[] input = new byte[0];
  private int inputTaken;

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
    String hidden = beneath == null ? null : beneath.identity(path);
    if (hidden != null) {
      String earlier = hiding.put(hidden, normal(path));
      if (earlier != null && !earlier.equals(normal(path))) {
        files.remove(earlier);
      }
    }
    return this;
  }

  public MemoryHost standardInput(byte[] content) {
    input = content;
    inputTaken = 0;
    return this;
  }

  /** The files in memory, by path: a relative one for those under the current directory. */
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
    byte[] content = files.get(key(path));
    if (content == null) {
      if (beneath != null) {
        return beneath.read(path);
      }
      throw new HostException(path, isDirectory(path) ? ErrorKind.DIRECTORY : ErrorKind.MISSING);
    }
    if (content.length > INPUT_LIMIT) {
      throw new HostException(path, ErrorKind.TOO_LARGE);
    }
    return content;
  }

  @Override
  public byte[] readStandardInput() {
    byte[] rest = Arrays.copyOfRange(input, inputTaken, input.length);
    inputTaken = input.length;
    return rest;
  }

  @Override
  public int readInput(byte[] into) {
    int count = Math.min(into.length, input.length - inputTaken);
    System.arraycopy(input, inputTaken, into, 0, count);
    inputTaken += count;
    return count;
  }

  @Override
  public boolean isDirectory(String path) {
    return !inMemory(path).isEmpty() || (beneath != null && beneath.isDirectory(path));
  }

  @Override
  public @Nullable String identity(String path) {
    String key = key(path);
    if (files.containsKey(key)) {
      return "memory:" + key;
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
  public boolean isStandardStream(String path) {
    return false;
  }

  @Override
  public PendingFile create(String path) {
    Bytes content = new Bytes();
    return new PendingFile(path) {
      @Override
      void add(Bytes piece) {
        content.add(piece);
      }

      @Override
      void confirm() {
        put(path(), content.toArray());
      }
    };
  }

  @Override
  public UpdateLock lock(String path) {
    return UpdateLock.NONE;
  }

  @Override
  public void writeOutput(Bytes content) {
    output.add(content);
  }

  @Override
  public boolean writeError(Bytes content) {
    error.add(content);
    return true;
  }

  @Override
  public boolean inputIsTerminal() {
    return false;
  }

  @Override
  public boolean outputIsTerminal() {
    return false;
  }

  @Override
  public boolean errorIsTerminal() {
    return false;
  }

  @Override
  public boolean wasInterrupted() {
    return false;
  }

  @Override
  public void catchInterrupt() {}

  @Override
  public long millis() {
    return beneath == null ? 0 : beneath.millis();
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

  /** The path under which a file is in memory, if it is. */
  private String key(String path) {
    String normal = normal(path);
    if (beneath == null || hiding.isEmpty() || files.containsKey(normal)) {
      return normal;
    }
    return hiding.getOrDefault(beneath.identity(path), normal);
  }

  /** One spelling for a path, whether it is given as absolute or as relative. */
  private String normal(String path) {
    String here = tidy(currentDirectory());
    String whole = tidy(isAbsolute(path) ? path : here + "/" + path);
    return (whole + "/").startsWith(here + "/")
        ? whole.substring(Math.min(whole.length(), here.length() + 1))
        : whole;
  }

  /** An absolute path with a slash before each part, and no part that is empty or dots. */
  private String tidy(String path) {
    StringBuilder tidy = new StringBuilder();
    for (String part : (hasWindowsPaths() ? path.replace('\\', '/') : path).split("/", -1)) {
      if (part.equals("..")) {
        tidy.setLength(Math.max(0, tidy.lastIndexOf("/")));
      } else if (!part.isEmpty() && !part.equals(".")) {
        tidy.append('/').append(part);
      }
    }
    return tidy.toString();
  }
}
