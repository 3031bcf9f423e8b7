package lightwork.testing;

import java.util.List;
import lightwork.expr.Value;
import lightwork.machine.Devices;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** Bytes that a test gives or compares; see docs/reference/lwtest.md#strings-and-blocks. */
sealed interface Block {
  /** Adds its bytes. A block of memory that has no length takes that of its counterpart. */
  void read(RunningCase run, int otherSize, Bytes to);

  /** A string, or a list of strings and values, with an expression for each byte. */
  record Listed(List<Formula> bytes) implements Block {
    @Override
    public void read(RunningCase run, int otherSize, Bytes to) {
      for (int i = 0; i < bytes.size(); i++) {
        int value = bytes.get(i).value(run);
        if (value < -128 || value > 255) {
          run.fail(value + " does not fit in a byte");
        }
        to.add(value);
      }
    }
  }

  /** {@code bytes[ADDRESS]} or {@code bytes[ADDRESS,COUNT]}. */
  record InMemory(Formula address, @Nullable Formula count) implements Block {
    @Override
    public void read(RunningCase run, int otherSize, Bytes to) {
      int start = address.value(run);
      int size = size(run, otherSize);
      for (int i = 0; i < size; i++) {
        to.add(run.load(start + i));
      }
    }

    int size(RunningCase run, int otherSize) {
      return count == null ? otherSize : run.count(count);
    }
  }

  /** {@code writes[ADDRESS]}. */
  record Written(Value address) implements Block {
    @Override
    public void read(RunningCase run, int otherSize, Bytes to) {
      to.add(run.devices.written(Expressions.fixed(address)));
    }
  }

  /** {@code console}: what lwrun would have shown. */
  record Shown() implements Block {
    @Override
    public void read(RunningCase run, int otherSize, Bytes to) {
      Bytes written = run.devices.written(Devices.CONSOLE);
      for (int i = 0; i < written.size(); i++) {
        to.add(written.get(i) == '\r' ? '\n' : written.get(i));
      }
    }
  }
}
