package lightwork.machine;

/** What answers at the addresses that were {@linkplain Machine#attach attached}. */
public interface Devices {
  /** The address of the console. */
  int CONSOLE = 0xFF00;

  /** The byte at an address, or -1 to leave the read to memory. */
  int read(int address);

  /** Sees a write, and says whether memory is to take it too. */
  boolean write(int address, int value);
}
