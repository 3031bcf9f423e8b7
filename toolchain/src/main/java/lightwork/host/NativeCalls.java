package lightwork.host;

import static lightwork.host.NativeText.fromC;
import static lightwork.host.NativeText.isNull;
import static lightwork.host.NativeText.toC;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;

/** The calls as {@code host-calls.h} makes them. */
final class NativeCalls implements FileCalls {
  private static final int LONGEST_LINK = 4096;

  // The fields of HostStatus.
  private static final int TYPE = 0;
  private static final int DEVICE = 1;
  private static final int INODE = 2;
  private static final int SIZE = 3;
  private static final int MODIFIED = 4;
  private static final int MODE = 5;
  private static final int OWNER = 6;
  private static final int GROUP = 7;

  private final long[] fields = new long[GROUP + 1];

  @Override
  public int openToRead(String path) throws CallException {
    return check(Platform.openToRead(toC(path)));
  }

  @Override
  public int openToWrite(String path) throws CallException {
    return check(Platform.openToWrite(toC(path)));
  }

  @Override
  public int createNew(String path) throws CallException {
    return check(Platform.createNew(toC(path)));
  }

  @Override
  public int openToLock(String path) throws CallException {
    return check(Platform.openToLock(toC(path)));
  }

  @Override
  public int read(int file, byte[] into, int start, int count) throws CallException {
    return check(Platform.read(file, Address.ofData(into).add(start), count));
  }

  @Override
  public void write(int file, byte[] from, int count) throws CallException {
    int done = 0;
    while (done < count) {
      done += check(Platform.write(file, Address.ofData(from).add(done), count - done));
    }
  }

  @Override
  public void truncate(int file) throws CallException {
    check(Platform.truncate(file));
  }

  @Override
  public void lock(int file) throws CallException {
    check(Platform.lock(file));
  }

  @Override
  public void imitate(int file, FileStatus model) throws CallException {
    check(Platform.imitate(file, model.mode(), model.owner(), model.group()));
  }

  @Override
  public void close(int file) throws CallException {
    check(Platform.close(file));
  }

  @Override
  public @Nullable FileStatus status(int file) {
    return Platform.fileStatus(file, Address.ofData(fields)) > 0 ? status() : null;
  }

  @Override
  public @Nullable FileStatus status(String path, boolean followLink) throws CallException {
    int found = check(Platform.pathStatus(toC(path), followLink, Address.ofData(fields)));
    return found > 0 ? status() : null;
  }

  private FileStatus status() {
    char[] identity = new char[8];
    for (int i = 0; i < 4; i++) {
      identity[i] = (char) (fields[INODE] >> (16 * i));
      identity[4 + i] = (char) (fields[DEVICE] >> (16 * i));
    }
    return new FileStatus(
        switch ((int) fields[TYPE]) {
          case '-' -> FileStatus.Type.REGULAR;
          case 'd' -> FileStatus.Type.DIRECTORY;
          case 'l' -> FileStatus.Type.LINK;
          default -> FileStatus.Type.STREAM;
        },
        new String(identity),
        fields[SIZE],
        fields[MODIFIED],
        (int) fields[MODE],
        (int) fields[OWNER],
        (int) fields[GROUP]);
  }

  @Override
  public String readLink(String path) throws CallException {
    byte[] text = new byte[LONGEST_LINK];
    return Text.of(text, 0, check(Platform.readLink(toC(path), Address.ofData(text), text.length)));
  }

  @Override
  public void requireWritable(String path) throws CallException {
    check(Platform.requireWritable(toC(path)));
  }

  @Override
  public void setModified(String path, long time) throws CallException {
    check(Platform.setModified(toC(path), time));
  }

  @Override
  public void rename(String from, String to) throws CallException {
    check(Platform.rename(toC(from), toC(to)));
  }

  @Override
  public boolean exchange(String one, String other) {
    return Platform.exchange(toC(one), toC(other));
  }

  @Override
  public void remove(String path) throws CallException {
    check(Platform.remove(toC(path)));
  }

  @Override
  public List<String> list(String directory) {
    List<String> names = new ArrayList<>();
    if (Platform.openDirectory(toC(directory))) {
      for (Address next = Platform.nextName(); !isNull(next); next = Platform.nextName()) {
        String name = fromC(next);
        if (!name.equals(".") && !name.equals("..")) {
          names.add(name);
        }
      }
    }
    return names;
  }

  @Override
  public int runNumber() {
    return Platform.runNumber();
  }

  @Override
  public boolean hasWindowsPaths() {
    return Platform.hasWindowsPaths();
  }

  private static int check(int result) throws CallException {
    if (result < 0) {
      throw failure(-result);
    }
    return result;
  }

  private static CallException failure(int number) {
    Address kind = Platform.errorKind(number);
    return isNull(kind)
        ? new CallException(fromC(Platform.errorWords(number)))
        : new CallException(ErrorKind.valueOf(fromC(kind)));
  }
}
