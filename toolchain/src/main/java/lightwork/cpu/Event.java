package lightwork.cpu;

/** What sends the CPU through a vector. */
public enum Event {
  NMI(0xFFFC, Registers.I | Registers.F),
  FIRQ(0xFFF6, Registers.I | Registers.F),
  IRQ(0xFFF8, Registers.I),
  SWI(0xFFFA, Registers.I | Registers.F),
  SWI2(0xFFF4, 0),
  SWI3(0xFFF2, 0),
  ILLEGAL_INSTRUCTION(0xFFF0, 0),
  DIVISION_BY_ZERO(0xFFF0, 0);

  private final int vector;
  private final int masks;

  Event(int vector, int masks) {
    this.vector = vector;
    this.masks = masks;
  }

  /** Where the address of its handler is. */
  public int vector() {
    return vector;
  }

  /** The bits of CC that entering the handler sets. */
  int masks() {
    return masks;
  }

  /** Whether a line of the CPU causes it. */
  public boolean isInterrupt() {
    return this == NMI || this == FIRQ || this == IRQ;
  }
}
