package lightwork.machine;

import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import lightwork.text.Bytes;

/** The console of lwrun, at {@link Devices#CONSOLE}. */
public final class ConsolePort implements Devices {
  private static final int BUFFER_SIZE = 1 << 14;

  private final ToIntFunction<byte[]> source;
  private final Consumer<Bytes> sink;
  private final boolean isBinary;
  private final Bytes output = new Bytes(BUFFER_SIZE);
  private final byte[] input = new byte[BUFFER_SIZE];
  private int inputAt;
  private int inputEnd;
  private boolean hasEnded;

  /**
   * Makes a console.
   *
   * @param source fills an array with some input, and says how much; 0 at its end
   * @param isBinary whether CR is written as it is, and not as LF
   */
  public ConsolePort(ToIntFunction<byte[]> source, Consumer<Bytes> sink, boolean isBinary) {
    this.source = source;
    this.sink = sink;
    this.isBinary = isBinary;
  }

  @Override
  public int read(int address) {
    if (inputAt == inputEnd && !hasEnded) {
      flush(); // A prompt must be seen before it is answered.
      inputAt = 0;
      inputEnd = source.applyAsInt(input);
      hasEnded = inputEnd == 0;
    }
    return hasEnded ? 0 : input[inputAt++] & 0xFF;
  }

  @Override
  public boolean write(int address, int value) {
    if (output.add(value == '\r' && !isBinary ? '\n' : value).size() == BUFFER_SIZE) {
      flush();
    }
    return false;
  }

  public void flush() {
    if (output.size() > 0) {
      sink.accept(output);
      output.truncate(0);
    }
  }
}
