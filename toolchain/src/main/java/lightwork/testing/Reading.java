package lightwork.testing;

import java.util.function.IntSupplier;
import lightwork.cpu.CpuRegister;
import lightwork.expr.Unknown;
import lightwork.expr.Value;

/** A term of an expression in a test directive, which is read when the run gets there. */
abstract class Reading extends Unknown implements Formula {
  /**
   * The trait of holding Q. No value of the assembler is in such an expression to clash with it.
   */
  static final int UNSIGNED = 1;

  private final String text;

  private Reading(String text) {
    this(text, 0);
  }

  private Reading(String text, int traits) {
    super(traits);
    this.text = text;
  }

  /** As it was written. */
  String text() {
    return text;
  }

  /** The width of what it reads as an unsigned number, or 0 if it is a number like any other. */
  int bits() {
    return 0;
  }

  /** A symbol, or an address such as {@code *}. It needs no case. */
  static final class Fixed extends Reading {
    final IntSupplier number;

    Fixed(String text, IntSupplier number) {
      super(text);
      this.number = number;
    }

    @Override
    public int value(RunningCase run) {
      return number.getAsInt();
    }
  }

  /** The name of an EACH. */
  static final class Variable extends Reading {
    private final int index;

    Variable(String text, int index) {
      super(text);
      this.index = index;
    }

    @Override
    public int value(RunningCase run) {
      return run.variable(index);
    }
  }

  static final class CycleCount extends Reading {
    CycleCount(String text) {
      super(text);
    }

    @Override
    public int value(RunningCase run) {
      return (int) Math.min(Integer.MAX_VALUE, run.programCycles());
    }
  }

  static final class Signed extends Reading {
    private final Reading unsigned;

    Signed(String text, Reading unsigned) {
      super(text);
      this.unsigned = unsigned;
    }

    @Override
    public int value(RunningCase run) {
      int unused = 32 - unsigned.bits();
      return unsigned.value(run) << unused >> unused;
    }
  }

  /** What GIVEN can set. */
  abstract static class Place extends Reading {
    private final int bits;

    private Place(String text, int bits) {
      super(text, bits == 32 ? UNSIGNED : 0);
      this.bits = bits;
    }

    @Override
    final int bits() {
      return bits;
    }

    abstract void write(RunningCase run, int value);
  }

  /** A register, or one flag of CC. */
  static final class RegisterBits extends Place {
    final CpuRegister register;
    private final int shift;
    private final int mask;

    RegisterBits(String text, CpuRegister register, int shift, int bits) {
      super(text, bits);
      this.register = register;
      this.shift = shift;
      mask = -1 >>> (32 - bits);
    }

    @Override
    public int value(RunningCase run) {
      return (run.registers.get(register) >> shift) & mask;
    }

    /** The value that it had at the start, or was last given. */
    int kept(RunningCase run) {
      return (run.kept.get(register) >> shift) & mask;
    }

    @Override
    void write(RunningCase run, int value) {
      int given = (value & mask) << shift;
      int others = ~(mask << shift);
      run.registers.set(
          register, mask != 1 ? given : (run.registers.get(register) & others) | given);
      run.kept.set(register, mask != 1 ? given : (run.kept.get(register) & others) | given);
    }
  }

  /** A byte or a word in memory. */
  static final class Stored extends Place {
    private final Value expression;
    private final Formula address;
    private final boolean isWord;

    Stored(String text, Value address, boolean isWord) {
      super(text, isWord ? 16 : 8);
      expression = address;
      this.address = Formula.of(address);
      this.isWord = isWord;
    }

    Value address() {
      return expression;
    }

    @Override
    public int value(RunningCase run) {
      int at = address.value(run);
      return isWord ? run.load(at) << 8 | run.load(at + 1) : run.load(at);
    }

    @Override
    void write(RunningCase run, int value) {
      int at = address.value(run);
      if (isWord) {
        run.store(at++, value >> 8);
      }
      run.store(at, value);
    }
  }
}
