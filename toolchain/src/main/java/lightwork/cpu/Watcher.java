package lightwork.cpu;

/** What a CPU is wired to. Any of these calls may {@link Cpu#stop} it. */
public interface Watcher {
  /** Gives the byte at an address that has {@link Memory#WATCH_READ}. */
  int read(int address);

  /** Takes a byte for an address that has {@link Memory#WATCH_WRITE}. */
  void write(int address, int value);

  /** Whether the CPU may go through a vector now. If not, it stacks nothing, and stops. */
  boolean mayEnter(Event event);

  /** The 6809 has met an instruction that its documentation does not define, and stops. */
  void undefinedInstruction();
}
