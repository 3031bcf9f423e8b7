package lightwork.host;

import lightwork.text.Bytes;

/** Reads an open file to its end, within {@link Host#INPUT_LIMIT}. */
final class WholeFile {
  /** How much to read at once where the size is not known. */
  static final int PIECE = 1 << 16;

  private WholeFile() {}

  static byte[] read(FileCalls calls, int file) throws CallException {
    FileStatus status = calls.status(file);
    if (status != null && status.type() == FileStatus.Type.DIRECTORY) {
      throw new CallException(ErrorKind.DIRECTORY);
    }
    long expected = status != null && status.isRegular() ? status.size() : 0;
    if (expected > Host.INPUT_LIMIT) {
      throw new CallException(ErrorKind.TOO_LARGE);
    }
    byte[] first = new byte[(int) expected];
    int size = fill(calls, file, first);
    if (size > 0 && size == expected) {
      return first;
    }
    Bytes all = new Bytes().add(first, 0, size);
    byte[] piece = new byte[PIECE];
    do {
      size = fill(calls, file, piece);
      if (all.size() + size > Host.INPUT_LIMIT) {
        throw new CallException(ErrorKind.TOO_LARGE);
      }
      all.add(piece, 0, size);
    } while (size == piece.length);
    return all.toArray();
  }

  private static int fill(FileCalls calls, int file, byte[] into) throws CallException {
    int size = 0;
    int count = 1;
    while (size < into.length && count > 0) {
      count = calls.read(file, into, size, into.length - size);
      size += count;
    }
    return size;
  }
}
