package lightwork.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a system must do for its files to be read and safely written. Each is about one call of the
 * system, and decides nothing. An open file is known by a number.
 */
interface FileCalls {
  int INPUT = 0;
  int OUTPUT = 1;
  int ERROR = 2;

  /** No open file has this number. */
  int CLOSED = -1;

  int openToRead(String path) throws CallException;

  /** Opens a file that exists, at its start, and does not empty it. */
  int openToWrite(String path) throws CallException;

  /** Makes a file to write, or fails with {@link ErrorKind#EXISTS}. */
  int createNew(String path) throws CallException;

  /** Opens a file to lock, read and write, and makes it if need be. It follows no link. */
  int openToLock(String path) throws CallException;

  /** Reads at least one byte, or returns 0 at the end. */
  int read(int file, byte[] into, int start, int count) throws CallException;

  /** Writes the first bytes of an array, all of them. */
  void write(int file, byte[] from, int count) throws CallException;

  /** Ends a file where the last write ended. */
  void truncate(int file) throws CallException;

  /**
   * Waits for the only lock on a file. It lasts until the process ends, or closes any opening of
   * that file. Where the file system has no locks, this returns without one.
   */
  void lock(int file) throws CallException;

  /** Gives a file the owner, group and permissions of another, but never its set-ID bits. */
  void imitate(int file, FileStatus model) throws CallException;

  /** Closes a file even if it fails, which it may for an earlier write. */
  void close(int file) throws CallException;

  /** Null if the system cannot tell, as for a standard stream that is closed. */
  @Nullable FileStatus status(int file);

  /** Null if nothing has that name. */
  @Nullable FileStatus status(String path, boolean followLink) throws CallException;

  String readLink(String path) throws CallException;

  void requireWritable(String path) throws CallException;

  void setModified(String path, long time) throws CallException;

  /** Gives a file another name in its folder, in one step, in place of any that had it. */
  void rename(String from, String to) throws CallException;

  /**
   * Swaps the names of two files in one step. It is false if that cannot be done, for any reason.
   */
  boolean exchange(String one, String other);

  void remove(String path) throws CallException;

  /** The names in a directory; none if it cannot be read. */
  List<String> list(String directory);

  /** A number that another run is unlikely to have at the same time. */
  int runNumber();

  boolean hasWindowsPaths();
}
