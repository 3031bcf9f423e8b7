package lightwork.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import lightwork.host.Host;
import lightwork.host.JvmHost;
import lightwork.host.MemoryHost;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * The files that a tool can read: some in memory, and perhaps those of the disk beneath them. Paths
 * are written as on a command line, with {@code /} between folders.
 */
public final class Workspace {
  private final @Nullable Path directory;

  /** The files that this workspace adds to an earlier one, which it shares and does not copy. */
  private final Map<String, byte[]> added;

  private final @Nullable Workspace earlier;

  /** How many more may be chained to this one before they are merged, to let hidden files go. */
  private final int room;

  private Workspace(@Nullable Path directory, Map<String, byte[]> files) {
    this.directory = directory;
    added = files;
    earlier = null;
    room = files.size();
  }

  private Workspace(Map<String, byte[]> added, Workspace earlier) {
    directory = earlier.directory;
    this.added = added;
    this.earlier = earlier;
    room = earlier.room - 1;
  }

  /**
   * Returns a workspace with no files. A tool cannot reach the disk through it, and its clock
   * stands at the start of the year 2000, so its results depend on nothing else.
   */
  public static Workspace inMemory() {
    return new Workspace(null, Map.of());
  }

  /**
   * Returns a workspace that reads the disk, and the real clock. Relative paths start at the
   * directory, but are not confined to it.
   */
  public static Workspace onDisk(Path directory) {
    return new Workspace(directory.toAbsolutePath(), Map.of());
  }

  /** Returns a workspace that also has a text file, in UTF-8. It hides any other of that path. */
  public Workspace with(String path, String text) {
    return with(path, text.getBytes(UTF_8));
  }

  /** Returns a workspace that also has a copy of some bytes. It hides any other of that path. */
  public Workspace with(String path, byte[] content) {
    return with(Map.of(path, content));
  }

  /** Returns a workspace that also has copies of several files, given by their paths. */
  public Workspace with(Map<String, byte[]> more) {
    Map<String, byte[]> copies = new LinkedHashMap<>();
    more.forEach((path, content) -> copies.put(Utf8.toBytes(path), content.clone()));
    Workspace chained = new Workspace(copies, this);
    return room > 0 ? chained : new Workspace(directory, chained.files());
  }

  /** All the files in memory, oldest first. */
  private Map<String, byte[]> files() {
    Deque<Workspace> chain = new ArrayDeque<>();
    for (Workspace link = this; link != null; link = link.earlier) {
      chain.push(link);
    }
    Map<String, byte[]> all = new LinkedHashMap<>();
    for (Workspace link : chain) {
      // Two spellings may name one file, so the newer must also come later.
      link.added.keySet().forEach(all::remove);
      all.putAll(link.added);
    }
    return all;
  }

  /** A host for one run. */
  Host host() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    MemoryHost host =
        directory == null
            ? new MemoryHost()
            : new MemoryHost(
                new JvmHost(directory, InputStream.nullInputStream(), nowhere, nowhere));
    files().forEach(host::put);
    return host;
  }
}
