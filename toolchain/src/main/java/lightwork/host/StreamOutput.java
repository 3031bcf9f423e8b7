package lightwork.host;

import lightwork.text.Bytes;

/** An output to a standard stream, a pipe or a device, from which nothing can be taken back. */
final class StreamOutput extends PendingFile {
  private final FileCalls calls;
  private int file;

  /** Takes a standard stream, or {@link FileCalls#CLOSED} if the path is to be opened. */
  StreamOutput(FileCalls calls, String path, int stream) {
    super(path);
    this.calls = calls;
    file = stream;
  }

  /** A named pipe is opened only now, as that waits for its reader. */
  @Override
  void add(Bytes piece) throws CallException {
    if (file == FileCalls.CLOSED) {
      file = calls.openToWrite(path());
    }
    calls.write(file, piece.array(), piece.size());
  }

  @Override
  void finishWriting() throws CallException {
    if (file > FileCalls.ERROR) {
      int open = file;
      file = FileCalls.CLOSED;
      calls.close(open);
    }
  }

  @Override
  public void discard() {
    if (file > FileCalls.ERROR) {
      Cleanup.close(calls, file);
      file = FileCalls.CLOSED;
    }
  }
}
