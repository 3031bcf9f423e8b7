package lightwork.host;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Bytes;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;

/**
 * The machine as the native executable sees it. An address is taken only after the last allocation
 * before a call, as TeaVM asks.
 */
public final class NativeHost implements Host {
  private static final int KIND = 0;
  private static final int MODE = 1;
  private static final int SIZE = 2;
  private static final int DEVICE = 3;
  private static final int INODE = 4;
  private static final int REGULAR = 0;
  private static final int DIRECTORY = 1;
  private static final int LINK_LIMIT = 40;
  private static final int NAME_ATTEMPTS = 100;

  private final long[] status = new long[5];
  private int temporaryFiles;

  /** The words of the command line, the program's own name first. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < Posix.argc(); i++) {
      words.add(string(Posix.arg(i)));
    }
    return words;
  }

  public void exit(int exitStatus) {
    Posix.exit(exitStatus);
  }

  @Override
  public byte[] read(String path) throws HostException {
    int fd = check(path, Posix.openToRead(Address.ofData(name(path))));
    try {
      return readAll(path, fd);
    } finally {
      Posix.close(fd);
    }
  }

  @Override
  public byte[] readStandardInput() throws HostException {
    return readAll("standard input", 0);
  }

  private byte[] readAll(String path, int fd) throws HostException {
    check(path, Posix.fstat(fd, Address.ofData(status)));
    long expected = status[KIND] == REGULAR ? status[SIZE] : 0;
    if (expected > INPUT_LIMIT) {
      throw new HostException(path, HostException.TOO_LARGE);
    }
    byte[] first = new byte[(int) expected];
    int size = fill(path, fd, first);
    if (size > 0 && size == expected) {
      return first;
    }
    Bytes all = new Bytes().add(first, 0, size);
    byte[] chunk = new byte[1 << 16];
    do {
      size = fill(path, fd, chunk);
      if (all.size() + size > INPUT_LIMIT) {
        throw new HostException(path, HostException.TOO_LARGE);
      }
      all.add(chunk, 0, size);
    } while (size == chunk.length);
    return all.toArray();
  }

  private static int fill(String path, int fd, byte[] to) throws HostException {
    int size = 0;
    int count = 1;
    while (size < to.length && count > 0) {
      count = check(path, Posix.read(fd, Address.ofData(to).add(size), to.length - size));
      size += count;
    }
    return size;
  }

  @Override
  public boolean isDirectory(String path) {
    return stat(path) && status[KIND] == DIRECTORY;
  }

  @Override
  public @Nullable String identity(String path) {
    return stat(path) && status[KIND] == REGULAR ? status[DEVICE] + ":" + status[INODE] : null;
  }

  private boolean stat(String path) {
    byte[] name = name(path);
    return Posix.stat(Address.ofData(name), Address.ofData(status)) == 0;
  }

  @Override
  public List<String> list(String directory) {
    List<String> names = new ArrayList<>();
    Address stream = Posix.opendir(Address.ofData(name(directory)));
    if (stream.toLong() != 0) {
      for (Address e = Posix.readdir(stream); e.toLong() != 0; e = Posix.readdir(stream)) {
        String name = string(e);
        if (!name.equals(".") && !name.equals("..")) {
          names.add(name);
        }
      }
      Posix.closedir(stream);
    }
    return names;
  }

  @Override
  public PendingFile prepare(String path, Bytes content) throws HostException {
    boolean exists = stat(path);
    if (exists && status[KIND] == DIRECTORY) {
      throw new HostException(path, HostException.DIRECTORY);
    }
    if (exists && status[KIND] != REGULAR) {
      return () -> writeInPlace(path, content);
    }
    int mode = (int) status[MODE];
    if (exists) {
      check(path, Posix.writable(Address.ofData(name(path))));
    }
    String target = followLinks(path);
    String folder = target.substring(0, target.lastIndexOf('/') + 1);
    byte[] temporary;
    int fd;
    int attempts = 0;
    do {
      temporary = name(folder + ".lightwork-" + Posix.pid() + "-" + temporaryFiles++);
      fd = Posix.createNew(Address.ofData(temporary));
    } while (fd < 0 && ++attempts < NAME_ATTEMPTS);
    if (fd < 0 && exists && string(Posix.strerror(-fd)).equals(HostException.DENIED)) {
      return () -> writeInPlace(path, content); // The folder is read-only, but the file is not.
    }
    check(path, fd);
    Replacement replacement = new Replacement(path, temporary, name(target));
    try {
      if (exists) {
        Posix.fchmod(fd, mode);
      }
      writeAndClose(path, fd, content);
    } catch (HostException e) {
      replacement.discard();
      throw e;
    }
    return replacement;
  }

  private static String followLinks(String path) throws HostException {
    String target = path;
    byte[] link = new byte[4096];
    for (int i = 0; i < LINK_LIMIT; i++) {
      byte[] name = name(target);
      int length = Posix.readlink(Address.ofData(name), Address.ofData(link), link.length);
      if (length <= 0) {
        return target;
      }
      String folder = link[0] == '/' ? "" : target.substring(0, target.lastIndexOf('/') + 1);
      target = folder + Text.of(link, 0, length);
    }
    throw new HostException(path, HostException.LINK_LOOP);
  }

  private static void writeInPlace(String path, Bytes content) throws HostException {
    writeAndClose(path, check(path, Posix.openToWrite(Address.ofData(name(path)))), content);
  }

  private static void writeAndClose(String path, int fd, Bytes content) throws HostException {
    int written = write(fd, content);
    int closed = Posix.close(fd);
    check(path, written < 0 ? written : closed);
  }

  private static int write(int fd, Bytes content) {
    byte[] data = content.array();
    int done = 0;
    while (done < content.size()) {
      int rest = content.size() - done;
      int count = Posix.write(fd, Address.ofData(data).add(done), rest);
      if (count < 0) {
        return count;
      }
      done += count;
    }
    return done;
  }

  @Override
  public void writeOutput(Bytes content) throws HostException {
    check("standard output", write(1, content));
  }

  @Override
  public void writeError(Bytes content) {
    write(2, content);
  }

  @Override
  public boolean errorIsTerminal() {
    return Posix.isatty(2) == 1;
  }

  @Override
  public @Nullable String environment(String name) {
    Address value = Posix.getenv(Address.ofData(name(name)));
    return value.toLong() == 0 ? null : string(value);
  }

  @Override
  public String currentDirectory() {
    Address path = Posix.cwd();
    return path.toLong() == 0 ? "." : string(path);
  }

  @Override
  public WallTime now() {
    int[] parts = new int[7];
    Posix.localTime(Address.ofData(parts));
    return new WallTime(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5], parts[6]);
  }

  private static int check(String path, int result) throws HostException {
    if (result < 0) {
      throw new HostException(path, string(Posix.strerror(-result)));
    }
    return result;
  }

  private static byte[] name(String path) {
    return Text.bytes(path + '\0');
  }

  private static String string(Address address) {
    int length = 0;
    while (address.add(length).getByte() != 0) {
      length++;
    }
    char[] characters = new char[length];
    for (int i = 0; i < length; i++) {
      characters[i] = (char) (address.add(i).getByte() & 0xFF);
    }
    return new String(characters);
  }

  private static final class Replacement implements PendingFile {
    private final String path;
    private final byte[] temporary;
    private final byte[] target;
    private boolean committed;

    Replacement(String path, byte[] temporary, byte[] target) {
      this.path = path;
      this.temporary = temporary;
      this.target = target;
    }

    @Override
    public void commit() throws HostException {
      check(path, Posix.rename(Address.ofData(temporary), Address.ofData(target)));
      committed = true;
    }

    @Override
    public void discard() {
      if (!committed) {
        Posix.unlink(Address.ofData(temporary));
      }
    }

    @Override
    public boolean writesOnCommit() {
      return false;
    }
  }
}
