package lightwork.host;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import lightwork.text.Text;
import lightwork.text.Utf8;
import org.jspecify.annotations.Nullable;

/** The calls as {@code java.nio} makes them. */
final class JvmCalls implements FileCalls {
  /**
   * HOST_LOCKED_BYTE of {@code host-calls.h}, so that the jar and the executable exclude each
   * other.
   */
  private static final long LOCKED_BYTE = 0x7FFFFFFE;

  private static final int PERMISSIONS = 0777;
  private static final int TYPE_BITS = 0170000;
  private static final int PIPE_TYPE = 0010000;
  private static final int SOCKET_TYPE = 0140000;

  private record OpenFile(Path path, FileChannel channel) {}

  private interface Call<T> {
    T make() throws IOException;
  }

  private final Path directory;
  private final InputStream in;
  private final OutputStream out;
  private final OutputStream err;
  private final boolean ownsProcess;
  private final boolean isUnix;
  private final Map<Integer, OpenFile> files = new HashMap<>();
  private final Map<Integer, InputStream> readers = new HashMap<>();
  private int lastFile = ERROR;

  /** Takes the standard streams; {@code ownsProcess} says whether they are those of the process. */
  JvmCalls(
      Path directory, InputStream in, OutputStream out, OutputStream err, boolean ownsProcess) {
    this.directory = directory.toAbsolutePath();
    this.in = in;
    readers.put(INPUT, in);
    this.out = out;
    this.err = err;
    this.ownsProcess = ownsProcess;
    isUnix = directory.getFileSystem().supportedFileAttributeViews().contains("unix");
  }

  Path directory() {
    return directory;
  }

  boolean ownsProcess() {
    return ownsProcess;
  }

  void closeInput() {
    try {
      in.close();
    } catch (IOException e) {
      // A read that waits then goes on until its input comes.
    }
  }

  /** Unlike a channel, a stream also works on a thread that a user of the API has interrupted. */
  @Override
  public int openToRead(String name) throws CallException {
    Path path = resolve(name);
    if (Files.isDirectory(path)) {
      throw new CallException(ErrorKind.DIRECTORY);
    }
    readers.put(++lastFile, call(() -> Files.newInputStream(path)));
    return lastFile;
  }

  @Override
  public int openToWrite(String path) throws CallException {
    return open(path, WRITE);
  }

  @Override
  public int createNew(String path) throws CallException {
    return open(path, WRITE, CREATE_NEW);
  }

  @Override
  public int openToLock(String path) throws CallException {
    return open(path, READ, WRITE, CREATE, NOFOLLOW_LINKS);
  }

  private int open(String name, OpenOption... options) throws CallException {
    Path path = resolve(name);
    files.put(++lastFile, new OpenFile(path, call(() -> FileChannel.open(path, options))));
    return lastFile;
  }

  private OpenFile opened(int file) {
    return Objects.requireNonNull(files.get(file));
  }

  @Override
  public int read(int file, byte[] into, int start, int count) throws CallException {
    InputStream stream = readers.get(file);
    int done =
        stream != null
            ? call(() -> stream.read(into, start, count))
            : call(() -> opened(file).channel().read(ByteBuffer.wrap(into, start, count)));
    return Math.max(0, done);
  }

  @Override
  public void write(int file, byte[] from, int count) throws CallException {
    try {
      if (file <= ERROR) {
        OutputStream stream = file == OUTPUT ? out : err;
        stream.write(from, 0, count);
        stream.flush();
        return;
      }
      ByteBuffer rest = ByteBuffer.wrap(from, 0, count);
      while (rest.hasRemaining()) {
        opened(file).channel().write(rest);
      }
    } catch (IOException e) {
      throw isPipe(file, e) ? new CallException(ErrorKind.CLOSED_PIPE) : failure(e);
    }
  }

  /** Java has no class for a broken pipe, but writing to a pipe fails for no other reason. */
  private boolean isPipe(int file, IOException failure) {
    FileStatus status = file <= ERROR ? status(file) : statusIfKnown(opened(file).path());
    if (status == null || !isUnix) {
      return Text.lower(String.valueOf(failure.getMessage())).contains("pipe");
    }
    int type = status.mode() & TYPE_BITS;
    return type == PIPE_TYPE || type == SOCKET_TYPE;
  }

  @Override
  public void truncate(int file) throws CallException {
    FileChannel channel = opened(file).channel();
    call(() -> channel.truncate(channel.position()));
  }

  @Override
  public void lock(int file) {
    while (true) {
      try {
        opened(file).channel().lock(LOCKED_BYTE, 1, false);
        return;
      } catch (OverlappingFileLockException e) {
        LockSupport.parkNanos(1_000_000); // Another thread has it, and Java does not wait for that.
      } catch (IOException e) {
        return;
      }
    }
  }

  @Override
  public void imitate(int file, FileStatus model) throws CallException {
    if (isUnix) {
      Path path = opened(file).path();
      change(path, "unix:uid", model.owner());
      change(path, "unix:gid", model.group());
      change(path, "unix:mode", model.mode() & PERMISSIONS);
    }
  }

  private static void change(Path path, String attribute, Integer value) throws CallException {
    if (!value.equals(call(() -> Files.getAttribute(path, attribute, NOFOLLOW_LINKS)))) {
      call(() -> Files.setAttribute(path, attribute, value, NOFOLLOW_LINKS));
    }
  }

  @Override
  public void close(int file) throws CallException {
    Closeable open = readers.containsKey(file) ? readers.remove(file) : opened(file).channel();
    files.remove(file);
    try {
      open.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Java cannot ask about an open file, and its name may have passed to another. */
  @Override
  public @Nullable FileStatus status(int file) {
    boolean isOutput = file == OUTPUT || file == ERROR;
    return isOutput && ownsProcess && isUnix ? statusIfKnown(Path.of("/dev/fd/" + file)) : null;
  }

  private @Nullable FileStatus statusIfKnown(Path path) {
    try {
      return describe(path);
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  public @Nullable FileStatus status(String path, boolean followLink) throws CallException {
    try {
      return followLink ? describe(resolve(path)) : describe(resolve(path), NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return null;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private FileStatus describe(Path path, LinkOption... options) throws IOException {
    BasicFileAttributes basic = Files.readAttributes(path, BasicFileAttributes.class, options);
    Map<String, Object> unix =
        isUnix ? Files.readAttributes(path, "unix:mode,uid,gid", options) : Map.of();
    Object key = basic.fileKey();
    return new FileStatus(
        type(basic),
        (key != null ? key : basic.isOther() ? path : path.toRealPath(options)).toString(),
        basic.size(),
        basic.lastModifiedTime().to(TimeUnit.NANOSECONDS),
        (int) unix.getOrDefault("mode", 0),
        (int) unix.getOrDefault("uid", 0),
        (int) unix.getOrDefault("gid", 0));
  }

  private static FileStatus.Type type(BasicFileAttributes attributes) {
    if (attributes.isSymbolicLink()) {
      return FileStatus.Type.LINK;
    }
    if (attributes.isDirectory()) {
      return FileStatus.Type.DIRECTORY;
    }
    return attributes.isRegularFile() ? FileStatus.Type.REGULAR : FileStatus.Type.STREAM;
  }

  @Override
  public String readLink(String path) throws CallException {
    Path link = resolve(path);
    return Utf8.toBytes(call(() -> Files.readSymbolicLink(link)).toString());
  }

  @Override
  public void requireWritable(String path) throws CallException {
    try {
      directory.getFileSystem().provider().checkAccess(resolve(path), AccessMode.WRITE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void setModified(String path, long time) throws CallException {
    Path file = resolve(path);
    call(() -> Files.setLastModifiedTime(file, FileTime.from(time, TimeUnit.NANOSECONDS)));
  }

  @Override
  public void rename(String from, String to) throws CallException {
    Path source = resolve(from);
    Path target = resolve(to);
    call(
        () ->
            Files.move(
                source,
                target,
                StandardCopyOption.ATOMIC_MOVE,
                StandardCopyOption.REPLACE_EXISTING));
  }

  @Override
  public boolean exchange(String one, String other) {
    return false;
  }

  @Override
  public void remove(String path) throws CallException {
    Path file = resolve(path);
    call(() -> Files.deleteIfExists(file));
  }

  @Override
  public List<String> list(String folder) {
    try (Stream<Path> entries = Files.list(resolve(folder))) {
      return entries.map(entry -> Utf8.toBytes(entry.getFileName().toString())).toList();
    } catch (IOException | CallException e) {
      return List.of();
    }
  }

  @Override
  public int runNumber() {
    return ThreadLocalRandom.current().nextInt();
  }

  @Override
  public boolean hasWindowsPaths() {
    return directory.getFileSystem().getSeparator().equals("\\");
  }

  private Path resolve(String path) throws CallException {
    if (path.isEmpty()) {
      throw new CallException(ErrorKind.MISSING);
    }
    try {
      return directory.resolve(Utf8.toUnicode(path));
    } catch (InvalidPathException e) {
      throw new CallException(Utf8.toBytes(e.getReason()));
    }
  }

  private static <T> T call(Call<T> call) throws CallException {
    try {
      return call.make();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static CallException failure(IOException e) {
    if (e instanceof NoSuchFileException) {
      return new CallException(ErrorKind.MISSING);
    }
    if (e instanceof AccessDeniedException) {
      return new CallException(ErrorKind.DENIED);
    }
    if (e instanceof FileAlreadyExistsException) {
      return new CallException(ErrorKind.EXISTS);
    }
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    return reason == null
        ? new CallException(ErrorKind.OTHER)
        : new CallException(Utf8.toBytes(reason));
  }
}
