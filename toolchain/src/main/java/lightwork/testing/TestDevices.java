package lightwork.testing;

import java.util.ArrayList;
import java.util.List;
import lightwork.machine.Devices;
import lightwork.text.Bytes;

/** The addresses whose reads a case scripts, or whose writes it records. */
final class TestDevices implements Devices {
  /** More than any block to compare with, so that the rest can be dropped. */
  private static final int MOST_RECORDED = 1 << 20;

  private static final class Port {
    final Bytes script = new Bytes();
    final Bytes written = new Bytes();
    int address;
    boolean isScripted;
    int reads;
  }

  private final RunningCase run;

  /** The first few are in use, and the rest wait to be used again. */
  private final List<Port> ports = new ArrayList<>();

  private int inUse;

  TestDevices(RunningCase run) {
    this.run = run;
  }

  void reset() {
    inUse = 0;
  }

  /** Starts to record the writes to an address. */
  void record(int address) {
    run.machine.attach(port(address).address);
  }

  /** Gives an address a new script, for the caller to fill. */
  Bytes script(int address) {
    record(address);
    Port port = port(address);
    port.isScripted = true;
    port.reads = 0;
    port.script.truncate(0);
    return port.script;
  }

  Bytes written(int address) {
    return port(address).written;
  }

  private Port port(int address) {
    for (int i = 0; i < inUse; i++) {
      if (ports.get(i).address == (address & 0xFFFF)) {
        return ports.get(i);
      }
    }
    if (inUse == ports.size()) {
      ports.add(new Port());
    }
    Port port = ports.get(inUse++);
    port.address = address & 0xFFFF;
    port.isScripted = false;
    port.written.truncate(0);
    return port;
  }

  @Override
  public int read(int address) {
    Port port = port(address);
    if (port.isScripted && port.reads < port.script.size()) {
      return port.script.get(port.reads++);
    }
    if (port.isScripted && address != CONSOLE) {
      run.fail(
          run.latestInstruction()
              + " read "
              + run.machine.sources().describe(address)
              + " once more than its script of "
              + port.script.size()
              + " allows");
    }
    return port.isScripted || address == CONSOLE ? 0 : -1;
  }

  @Override
  public boolean write(int address, int value) {
    Bytes written = port(address).written;
    if (written.size() < MOST_RECORDED) {
      written.add(value);
    }
    return address != CONSOLE;
  }
}
