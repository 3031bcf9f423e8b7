package lightwork.cpu;

/** A decoded instruction. It is filled in again when its bytes change, so that none is wasted. */
final class Step {
  // What a prefix adds to the operation of an opcode from $80 up.
  static final int PREFIX_10 = 0x10;
  static final int PREFIX_11 = 0x20;

  // Operations in the place of the prefixes themselves.
  static final int ILLEGAL = 0x10;
  static final int BY_CODE = 0x11;

  // How the address of the operand comes from the number.
  static final int FIXED = 0;
  static final int DIRECT = 1;

  /** The number is added to the index register of the postbyte. */
  static final int OFFSET = 2;

  /** Any other indexed form. */
  static final int BY_POSTBYTE = 3;

  /**
   * What it does, whatever the mode of its operand: the opcode of its direct form for NEG to CLR,
   * of its immediate form from $80 up, and otherwise its own.
   */
  int operation;

  /** Its least time, with the extra of its postbyte. */
  long cycles;

  /** The address of the instruction after it. */
  int next;

  int form;
  int postbyte;
  int number;

  void operand(int newForm, int newNumber) {
    form = newForm;
    number = newNumber & 0xFFFF;
  }
}
