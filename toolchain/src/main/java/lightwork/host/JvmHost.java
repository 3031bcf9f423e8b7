package lightwork.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lightwork.text.Bytes;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/** The machine as a JVM sees it. Paths are UTF-8, and relative to a given directory. */
public final class JvmHost implements Host {
  private final Path directory;
  private final InputStream in;
  private final OutputStream out;
  private final OutputStream err;
  private final boolean terminal;

  /** Makes a host; {@code terminal} says whether {@code err} is one. */
  public JvmHost(
      Path directory, InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.directory = directory.toAbsolutePath();
    this.in = in;
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public byte[] read(String path) throws HostException {
    if (isDirectory(path)) {
      throw new HostException(path, HostException.DIRECTORY);
    }
    try (InputStream stream = Files.newInputStream(resolve(path))) {
      return readAll(path, stream);
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  @Override
  public byte[] readStandardInput() throws HostException {
    try {
      return readAll("standard input", in);
    } catch (IOException e) {
      throw failure("standard input", e);
    }
  }

  private static byte[] readAll(String path, InputStream stream) throws IOException, HostException {
    byte[] content = stream.readNBytes(INPUT_LIMIT + 1);
    if (content.length > INPUT_LIMIT) {
      throw new HostException(path, HostException.TOO_LARGE);
    }
    return content;
  }

  @Override
  public boolean isDirectory(String path) {
    try {
      return Files.isDirectory(resolve(path));
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public @Nullable String identity(String path) {
    try {
      Path file = resolve(path);
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.isRegularFile()
          ? Objects.requireNonNullElse(attributes.fileKey(), file.toRealPath()).toString()
          : null;
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  public List<String> list(String folder) {
    try (Stream<Path> entries = Files.list(resolve(folder))) {
      return entries.map(entry -> Utf8.toBytes(entry.getFileName().toString())).toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  @Override
  public PendingFile prepare(String path, Bytes content) throws HostException {
    try {
      return JvmFiles.prepare(path, resolve(path), content);
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  @Override
  public void writeOutput(Bytes content) throws HostException {
    try {
      out.write(content.array(), 0, content.size());
      out.flush();
    } catch (IOException e) {
      throw failure("standard output", e);
    }
  }

  @Override
  public void writeError(Bytes content) {
    try {
      err.write(content.array(), 0, content.size());
      err.flush();
    } catch (IOException e) {
      // There is nowhere left to say so; the exit status still tells the result.
    }
  }

  @Override
  public boolean errorIsTerminal() {
    return terminal;
  }

  @Override
  public @Nullable String environment(String name) {
    return System.getenv(name);
  }

  @Override
  public String currentDirectory() {
    return Utf8.toBytes(directory.toString());
  }

  @Override
  public WallTime now() {
    LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
    return new WallTime(
        now.getYear(),
        now.getMonthValue(),
        now.getDayOfMonth(),
        now.getHour(),
        now.getMinute(),
        now.getSecond(),
        now.getDayOfWeek().getValue() % 7);
  }

  @Override
  public boolean hasWindowsPaths() {
    return directory.getFileSystem().getSeparator().equals("\\");
  }

  private Path resolve(String path) throws IOException {
    if (path.isEmpty()) {
      throw new NoSuchFileException(path);
    }
    try {
      return directory.resolve(Utf8.toUnicode(path));
    } catch (InvalidPathException e) {
      throw new FileSystemException(path, null, e.getReason());
    }
  }

  static HostException failure(String path, IOException e) {
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      reason = HostException.MISSING;
    } else if (e instanceof AccessDeniedException) {
      reason = HostException.DENIED;
    }
    return new HostException(path, reason == null ? "Input/output error" : Utf8.toBytes(reason));
  }
}
