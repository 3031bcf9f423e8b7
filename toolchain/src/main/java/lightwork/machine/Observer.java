package lightwork.machine;

/** Sees every step. With none attached, the CPU runs without coming back after each. */
public interface Observer {
  /**
   * Is told of a step that has just been taken.
   *
   * @param address PC before it
   * @param wasInstruction false for a wait, or the entry to an interrupt's handler
   */
  void stepped(int address, boolean wasInstruction, long cycles);

  /** Is told of an instruction that is about to be carried out, and may overwrite itself. */
  default void atInstruction(int address) {}
}
