package lightwork.conformance.command;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files below a folder, named by relative paths with {@code /} between the parts. */
public final class FileTree {
  /** Far above any output of a check, and low enough that a runaway tool cannot fill the heap. */
  private static final int MAX_FILE_BYTES = 128 << 20;

  private FileTree() {}

  /** The names of the files, in order. A folder that does not exist has none. */
  public static List<String> names(Path root) {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try {
      Path real = root.toRealPath();
      try (Stream<Path> paths = Files.walk(real)) {
        return paths
            .filter(Files::isRegularFile)
            .map(file -> real.relativize(file).toString().replace(File.separatorChar, '/'))
            .sorted()
            .toList();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The content of each file, by name. */
  public static SortedMap<String, byte[]> read(Path root) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (String name : names(root)) {
      files.put(name, readFile(root.resolve(name)));
    }
    return files;
  }

  /** The content of one file. */
  public static byte[] readFile(Path file) {
    try {
      if (Files.size(file) > MAX_FILE_BYTES) {
        throw new IOException(file.getFileName() + " is over " + (MAX_FILE_BYTES >> 20) + " MB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a file below the root, and makes the folders that its name calls for. */
  public static void write(Path root, String name, byte[] content) {
    Path base = root.toAbsolutePath().normalize();
    Path file = base.resolve(name).normalize();
    try {
      if (!file.startsWith(base)) {
        throw new IOException(name + " is outside its folder");
      }
      Files.createDirectories(file.resolveSibling(""));
      Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Deletes a folder and all that is in it, without following links. */
  public static void delete(Path root) {
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
