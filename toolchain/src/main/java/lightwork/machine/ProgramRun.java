package lightwork.machine;

import lightwork.cpu.Registers;
import lightwork.image.ProgramImage;
import lightwork.isa.Processor;

/** The machine of lwrun, ready to start a program; see docs/reference/lwrun.md#the-machine. */
public final class ProgramRun {
  private static final int RTS = 0x39;
  private static final int PULS = 0x35;

  private final Machine machine;
  private final Subroutine entry;

  public ProgramRun(Processor processor, ProgramImage image, int start, ConsolePort console) {
    machine = new Machine(processor, false);
    machine.load(image);
    entry = new Subroutine(machine);
    machine.cpu().registers().start(start, Subroutine.STACK, 0, 0);
    machine.attachForGood(Devices.CONSOLE);
    if (machine.isUnset(Subroutine.STACK) && machine.isUnset(Subroutine.STACK + 1)) {
      entry.leaveReturnAddress();
      machine.connect(console);
    } else {
      machine.attachForGood(Subroutine.STACK);
      machine.attachForGood(Subroutine.STACK + 1);
      machine.connect(new HiddenReturnAddress(console));
    }
  }

  public Machine machine() {
    return machine;
  }

  public Subroutine entry() {
    return entry;
  }

  /** Where a program has bytes in the place of the return address, only a return finds that. */
  private final class HiddenReturnAddress implements Devices {
    private final Devices console;
    private boolean isOverwritten;

    HiddenReturnAddress(Devices console) {
      this.console = console;
    }

    @Override
    public int read(int address) {
      if (address == CONSOLE) {
        return console.read(address);
      }
      Registers registers = machine.cpu().registers();
      int opcode = machine.peek(machine.cpu().current());
      if (isOverwritten || registers.s() != Subroutine.STACK || (opcode != RTS && opcode != PULS)) {
        return -1;
      }
      return address == Subroutine.STACK ? Subroutine.RETURN >> 8 : Subroutine.RETURN & 0xFF;
    }

    @Override
    public boolean write(int address, int value) {
      isOverwritten |= address != CONSOLE;
      return address != CONSOLE || console.write(address, value);
    }
  }
}
