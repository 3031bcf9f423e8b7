package lightwork.host;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;
import org.teavm.interop.c.Include;

/**
 * The functions of {@code host-calls.h}. A negative result is the system's error number, negated.
 */
@Unmanaged
@Include(value = "host-calls.h", isSystem = false)
final class Platform {
  private Platform() {}

  @Import(name = "host_argument")
  static native Address argument(int index);

  @Import(name = "host_environment")
  static native Address environment(Address name);

  @Import(name = "host_current_directory")
  static native Address currentDirectory();

  @Import(name = "host_local_time")
  static native void localTime(Address to);

  @Import(name = "host_millis")
  static native long millis();

  @Import(name = "host_exit")
  static native void exit(int status);

  @Import(name = "host_run_number")
  static native int runNumber();

  @Import(name = "host_has_windows_paths")
  static native boolean hasWindowsPaths();

  @Import(name = "host_is_terminal")
  static native boolean isTerminal(int stream);

  @Import(name = "host_catch_interrupt")
  static native void catchInterrupt();

  @Import(name = "host_was_interrupted")
  static native boolean wasInterrupted();

  @Import(name = "host_error_kind")
  static native Address errorKind(int number);

  @Import(name = "host_error_words")
  static native Address errorWords(int number);

  @Import(name = "host_open_to_read")
  static native int openToRead(Address path);

  @Import(name = "host_open_to_write")
  static native int openToWrite(Address path);

  @Import(name = "host_create_new")
  static native int createNew(Address path);

  @Import(name = "host_open_to_lock")
  static native int openToLock(Address path);

  @Import(name = "host_read")
  static native int read(int file, Address into, int count);

  @Import(name = "host_write")
  static native int write(int file, Address from, int count);

  @Import(name = "host_truncate")
  static native int truncate(int file);

  @Import(name = "host_lock")
  static native int lock(int file);

  @Import(name = "host_imitate")
  static native int imitate(int file, int mode, int owner, int group);

  @Import(name = "host_close")
  static native int close(int file);

  @Import(name = "host_file_status")
  static native int fileStatus(int file, Address to);

  @Import(name = "host_path_status")
  static native int pathStatus(Address path, boolean followLink, Address to);

  @Import(name = "host_read_link")
  static native int readLink(Address path, Address into, int size);

  @Import(name = "host_require_writable")
  static native int requireWritable(Address path);

  @Import(name = "host_set_modified")
  static native int setModified(Address path, long time);

  @Import(name = "host_rename")
  static native int rename(Address from, Address to);

  @Import(name = "host_exchange")
  static native boolean exchange(Address one, Address other);

  @Import(name = "host_remove")
  static native int remove(Address path);

  @Import(name = "host_open_directory")
  static native boolean openDirectory(Address path);

  @Import(name = "host_next_name")
  static native Address nextName();
}
