package lightwork.host;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** A real folder, on which chosen calls fail. */
final class FaultyHost extends SystemHost {
  /** What the file system allows. */
  enum Disk {
    /** Like Linux. */
    EXCHANGES,

    /** Like the others. */
    ONLY_RENAMES,

    /** Its old files are mount points, or held open on Windows. */
    PINS_OLD_FILES,

    /** Its folder takes no new file. */
    FULL_FOLDER
  }

  /** Counts the calls, and makes them or fails them. */
  static final class Calls implements InvocationHandler {
    final List<String> failed = new ArrayList<>();
    final Set<Object> open = new HashSet<>();
    private final ByteArrayOutputStream error = new ByteArrayOutputStream();
    private final JvmCalls real;
    private final Disk disk;
    private final IntPredicate fails;
    private int count;

    Calls(Path folder, Disk disk, IntPredicate fails) {
      real =
          new JvmCalls(
              folder, InputStream.nullInputStream(), OutputStream.nullOutputStream(), error, false);
      this.disk = disk;
      this.fails = fails;
    }

    String error() {
      return error.toString(StandardCharsets.UTF_8);
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] words) throws Throwable {
      String name = method.getName();
      if (name.equals("exchange")) {
        return disk == Disk.EXCHANGES && !isFailing(name) && exchange(words[0] + "", words[1] + "");
      }
      if (name.equals("close") && !open.remove(words[0])) {
        throw new AssertionError("closed a file that was not open");
      }
      boolean isMessage = name.equals("write") && words[0].equals(FileCalls.ERROR);
      if (method.getExceptionTypes().length > 0 && !isMessage && isFailing(name)) {
        breakOff(name, words);
      }
      if (isRefused(name, words)) {
        throw new CallException(ErrorKind.DENIED);
      }
      try {
        Object result = method.invoke(real, words);
        if (name.startsWith("open") || name.equals("createNew")) {
          open.add(result);
        }
        return result;
      } catch (InvocationTargetException e) {
        throw e.getCause();
      }
    }

    private boolean isFailing(String name) {
      return fails.test(count++) && failed.add(name);
    }

    private void breakOff(String name, Object[] words) throws CallException {
      if (name.equals("write")) {
        real.write((int) words[0], (byte[]) words[1], (int) words[2] / 2);
      } else if (name.equals("close")) {
        real.close((int) words[0]);
      }
      throw new CallException("the disk is on fire");
    }

    private boolean isRefused(String name, Object[] words) throws CallException {
      return switch (name) {
        case "rename" -> disk == Disk.PINS_OLD_FILES && (isOld(words[0]) || isOld(words[1]));
        case "createNew", "openToLock" -> disk == Disk.FULL_FOLDER && !isOld(words[0]);
        default -> false;
      };
    }

    private boolean isOld(Object path) throws CallException {
      return !path.toString().contains(".lightwork-") && real.status(path + "", false) != null;
    }

    private boolean exchange(String one, String other) throws CallException {
      real.rename(one, "exchanged");
      real.rename(other, one);
      real.rename("exchanged", other);
      return true;
    }
  }

  FaultyHost(Calls calls) {
    super(
        (FileCalls)
            Proxy.newProxyInstance(
                FileCalls.class.getClassLoader(), new Class<?>[] {FileCalls.class}, calls));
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
  public void catchInterrupt() {}

  @Override
  public boolean wasInterrupted() {
    return false;
  }

  @Override
  public long millis() {
    return 0;
  }

  @Override
  public String environment(String name) {
    return null;
  }

  @Override
  public String currentDirectory() {
    return "/project";
  }

  @Override
  public WallTime now() {
    return new MemoryHost().now();
  }
}
