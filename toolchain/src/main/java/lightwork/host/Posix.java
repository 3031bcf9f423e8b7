package lightwork.host;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;
import org.teavm.interop.c.Include;

/** The functions of {@code host.h}. A negative result is the system's error number, negated. */
@Unmanaged
@Include(value = "host.h", isSystem = false)
final class Posix {
  private Posix() {}

  @Import(name = "host_argc")
  static native int argc();

  @Import(name = "host_arg")
  static native Address arg(int index);

  @Import(name = "host_getenv")
  static native Address getenv(Address name);

  @Import(name = "host_strerror")
  static native Address strerror(int number);

  @Import(name = "host_exit")
  static native void exit(int status);

  @Import(name = "host_pid")
  static native int pid();

  @Import(name = "host_isatty")
  static native int isatty(int fd);

  @Import(name = "host_open_to_read")
  static native int openToRead(Address path);

  @Import(name = "host_open_to_write")
  static native int openToWrite(Address path);

  @Import(name = "host_create_new")
  static native int createNew(Address path);

  @Import(name = "host_read")
  static native int read(int fd, Address to, int count);

  @Import(name = "host_write")
  static native int write(int fd, Address from, int count);

  @Import(name = "host_close")
  static native int close(int fd);

  @Import(name = "host_rename")
  static native int rename(Address from, Address to);

  @Import(name = "host_unlink")
  static native int unlink(Address path);

  @Import(name = "host_writable")
  static native int writable(Address path);

  @Import(name = "host_fchmod")
  static native int fchmod(int fd, int mode);

  @Import(name = "host_readlink")
  static native int readlink(Address path, Address to, int size);

  @Import(name = "host_stat")
  static native int stat(Address path, Address to);

  @Import(name = "host_fstat")
  static native int fstat(int fd, Address to);

  @Import(name = "host_opendir")
  static native Address opendir(Address path);

  @Import(name = "host_readdir")
  static native Address readdir(Address directory);

  @Import(name = "host_closedir")
  static native void closedir(Address directory);

  @Import(name = "host_cwd")
  static native Address cwd();

  @Import(name = "host_local_time")
  static native void localTime(Address to);
}
