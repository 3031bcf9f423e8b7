package lightwork.conformance.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;

/** A new, empty folder for commands to run in. Closing it deletes it. */
public final class Scratch implements AutoCloseable {
  private final Path parent;
  private final Path folder;

  public Scratch() {
    try {
      // One level down, so that a tool which writes to ".." still litters nothing.
      parent = Files.createTempDirectory("conform");
      folder = Files.createDirectory(parent.resolve("w"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path folder() {
    return folder;
  }

  /** Writes a file, and makes the folders that its name calls for. */
  public void write(String name, byte[] content) {
    FileTree.write(folder, name, content);
  }

  /** Whether there is a file of this name. */
  public boolean has(String name) {
    return Files.isRegularFile(folder.resolve(name));
  }

  /** The content of a file that exists. */
  public byte[] read(String name) {
    return FileTree.readFile(folder.resolve(name));
  }

  /** Every file, by its relative name with {@code /} between the parts. */
  public SortedMap<String, byte[]> files() {
    return FileTree.read(folder);
  }

  @Override
  public void close() {
    FileTree.delete(parent);
  }
}
