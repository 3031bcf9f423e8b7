package lightwork.machine;

import java.util.function.Consumer;
import lightwork.image.SourceLine;
import lightwork.text.Bytes;

/** A line for each step; see docs/reference/lwrun.md#the-trace. */
public final class Trace implements Observer {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final int BILLION = 1_000_000_000;

  private final Machine machine;
  private final StateWriter state;
  private final Consumer<Bytes> sink;
  private final Bytes out = new Bytes(2 * BUFFER_SIZE);

  /** Makes a trace that gives its text to a sink, some whole lines at a time. */
  public Trace(Machine machine, Consumer<Bytes> sink) {
    this.machine = machine;
    this.sink = sink;
    state = new StateWriter(machine);
  }

  @Override
  public void atInstruction(int address) {
    state.instruction(address, out);
  }

  @Override
  public void stepped(int address, boolean wasInstruction, long cycles) {
    if (!wasInstruction) {
      int start = out.size();
      StateWriter.pad(out.hex(address, 4).text("  (interrupt)"), start);
    }
    long total = machine.cpu().cycles();
    state.registers(out).text(" cycles=");
    if (total >= BILLION) {
      out.decimal((int) (total / BILLION));
    }
    out.decimal((int) (total % BILLION), total >= BILLION ? 9 : 1);
    SourceLine line = wasInstruction ? machine.sources().lineAt(address) : null;
    if (line != null) {
      out.text("  ").text(line.file()).add(':').decimal(line.number());
    }
    if (out.add('\n').size() >= BUFFER_SIZE) {
      flush();
    }
  }

  public void flush() {
    sink.accept(out);
    out.truncate(0);
  }
}
