package lightwork.asm.instructions;

import lightwork.asm.operands.OperandReader;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.sizing.Sizer;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.expr.Parser;
import lightwork.isa.Instruction;
import lightwork.isa.Postbyte;
import lightwork.isa.Register;
import lightwork.text.Ascii;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/** Assembles indexed operands; see docs/reference/instructions.md#indexed-operands. */
final class IndexedOperands {
  /** The width of an offset that has no prefix. */
  static final int ANY_WIDTH = 0;

  private static final String INDEX_REGISTERS = "X, Y, U or S";

  private final Statement statement;
  private final Cursor cursor;
  private final OperandReader reader;
  private final Sizer sizer;
  private final Opcodes opcodes;
  private final TextChecks checks;

  IndexedOperands(
      Statement statement, OperandReader reader, Sizer sizer, Opcodes opcodes, TextChecks checks) {
    this.statement = statement;
    this.reader = reader;
    this.sizer = sizer;
    this.opcodes = opcodes;
    this.checks = checks;
    cursor = statement.cursor();
  }

  /** Whether an accumulator and a comma come next. */
  boolean startsWithAccumulator() {
    int letter = Ascii.lower(cursor.peek());
    boolean isOf6309 = letter == 'e' || letter == 'f' || letter == 'w';
    if (letter != 'a' && letter != 'b' && letter != 'd' && !isOf6309) {
      return false;
    }
    int ahead = 1;
    while (cursor.isSpaced() && Ascii.isBlank(cursor.peek(ahead))) {
      ahead++;
    }
    return cursor.peek(ahead) == ',' && !(isOf6309 && statement.has(Pragma.CPU_6809));
  }

  void assemble(Instruction instruction, @Nullable Operand mask) {
    boolean indirect = cursor.takeSpaced('[');
    if (cursor.takeSpaced(',')) {
      withoutOffset(instruction, mask, indirect);
    } else if (startsWithAccumulator()) {
      withAccumulator(instruction, mask, indirect);
    } else {
      int width =
          cursor.takeText("<<") ? 5 : cursor.take('<') ? 8 : cursor.take('>') ? 16 : ANY_WIDTH;
      if (reader.parse(OperandReader.BAD_OPERAND)) {
        afterOffset(instruction, mask, indirect, width);
      }
    }
  }

  private void withoutOffset(Instruction instruction, @Nullable Operand mask, boolean indirect) {
    int start = cursor.at();
    int down = cursor.takeText("--") ? 2 : cursor.take('-') ? 1 : 0;
    cursor.skipGap();
    Register base = base(true, false);
    if (base == null) {
      return;
    }
    cursor.skipGap();
    int up = down > 0 ? 0 : cursor.takeText("++") ? 2 : cursor.take('+') ? 1 : 0;
    if (up + down == 1 && (indirect || base == Register.W)) {
      String what = indirect ? "an indirect operand" : "W";
      statement.error(statement.since(start), SourceProblem.SINGLE_STEP, what);
      return;
    }
    int increment = up == 1 ? Postbyte.INCREMENT : Postbyte.INCREMENT_TWICE;
    int decrement = down == 1 ? Postbyte.DECREMENT : Postbyte.DECREMENT_TWICE;
    finish(
        instruction,
        mask,
        up > 0 ? increment : down > 0 ? decrement : Postbyte.NO_OFFSET,
        base,
        indirect);
  }

  private void withAccumulator(Instruction instruction, @Nullable Operand mask, boolean indirect) {
    Register offset = Register.take(cursor);
    if (offset != null && offset.is6309Only()) {
      checks.offsetRegisterOf6309();
    }
    cursor.takeSpaced(',');
    Register base = base(false, false);
    if (offset != null && base != null && !refusesStep(base, cursor.at() - 1)) {
      finish(instruction, mask, Postbyte.ofAccumulator(offset), base, indirect);
    }
  }

  private void finish(
      Instruction instruction, @Nullable Operand mask, int form, Register base, boolean indirect) {
    if (!indirect || statement.expect(']')) {
      opcodes.beginIndexed(statement.line(), instruction, mask, Postbyte.of(form, base, indirect));
      opcodes.end(statement.line());
    }
  }

  /** Reads a base register; null after an error. */
  private @Nullable Register base(boolean allowsW, boolean allowsPc) {
    int start = cursor.at();
    Register register = Register.take(cursor);
    boolean is6809 = statement.has(Pragma.CPU_6809);
    if (register != null
        && (register.isIndex()
            || (register == Register.W && allowsW && !is6809)
            || (register == Register.PC && allowsPc))) {
      return register;
    }
    String allowed = allowsPc ? "X, Y, U, S, PC or PCR" : INDEX_REGISTERS;
    if (register == null || Parser.isNameCharacter(cursor.peek())) {
      cursor.moveTo(start);
      statement.missing(Diagnostic.of(SourceProblem.NO_REGISTER, allowed));
    } else if (register == Register.W && allowsW) {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.ONLY_6309, register);
      statement.error(statement.since(start), diagnostic.withCode(OperandReader.BAD_OPERAND));
    } else {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.BAD_REGISTER, register, allowed);
      statement.error(statement.since(start), diagnostic.withCode(OperandReader.BAD_OPERAND));
    }
    return null;
  }

  /** Reports a {@code +} after the register at {@code start}, which follows an offset. */
  private boolean refusesStep(Register base, int start) {
    if (cursor.peek() != '+' || base == Register.PC) {
      return false;
    }
    cursor.skip(cursor.peek(1) == '+' ? 2 : 1);
    refuseStep(start, "increment");
    return true;
  }

  private void refuseStep(int start, String step) {
    String cure = "," + cursor.since(start);
    statement.error(statement.since(start), SourceProblem.OFFSET_WITH_STEP, step, cure);
  }

  /** Goes on after the expression that the reader has just read, which had a prefix for a width. */
  void afterOffset(Instruction instruction, @Nullable Operand mask, boolean indirect, int width) {
    if (!cursor.takeSpaced(',')) {
      indirectAddress(instruction, mask, indirect, width);
      return;
    }
    int start = cursor.at();
    if (cursor.takeText("--") || cursor.take('-')) {
      Register.take(cursor);
      refuseStep(start, "decrement");
      return;
    }
    Register base = takesBlankForW() ? Register.W : base(true, true);
    if (base == null || refusesStep(base, start)) {
      return;
    }
    Line line = statement.line();
    boolean relative = base == Register.PC && (cursor.takeText("r") || line.has(Pragma.PC_AS_PCR));
    if (indirect && !cursor.take(']')) {
      statement.missing(Diagnostic.of(SourceProblem.EXPECTED, "]"));
    } else if (width == 5 && (indirect || !base.isIndex())) {
      String where = indirect ? "in an indirect operand" : "from " + base;
      statement.error(reader.span(), SourceProblem.NO_5_BIT_FORM, where);
    } else if (width == 8 && base == Register.W) {
      statement.error(reader.span(), SourceProblem.NO_8_BIT_FORM);
    } else {
      boolean keepsZero =
          line.has(Pragma.NO_INDEX0_TO_NONE) || (base.isIndex() && reader.isWrittenZero());
      encode(new OffsetForm(instruction, mask, base, indirect, keepsZero), width, relative);
    }
  }

  /** See docs/reference/instructions.md#a-blank-in-place-of-the-last-register. */
  private boolean takesBlankForW() {
    boolean isBlankRegister =
        cursor.peek() == ' '
            && statement.has(Pragma.CPU_6809)
            && (cursor.isBlankOrEnd(1) || cursor.peek(1) == ']');
    if (isBlankRegister) {
      cursor.skip(1);
      checks.blankAsRegister("W");
    }
    return isBlankRegister;
  }

  private void encode(OffsetForm form, int width, boolean relative) {
    if (width != ANY_WIDTH) {
      Operand offset = relative ? reader.displacement(form.size(width / 8)) : reader.operand();
      form.encode(opcodes, offset, width);
    } else if (relative) {
      OpenOffset open = new OpenOffset(statement.line(), opcodes, form);
      sizer.open(open, reader.displacement(sizer.enlist(open)));
    } else {
      Operand offset = reader.operand();
      if (offset.isConstant()) {
        form.encodeSmallest(opcodes, offset, offset.number());
      } else {
        sizer.open(new OpenOffset(statement.line(), opcodes, form), offset);
      }
    }
  }

  /** The form {@code [n]}, which is accepted without its opening bracket. */
  private void indirectAddress(
      Instruction instruction, @Nullable Operand mask, boolean indirect, int width) {
    if (!cursor.take(']')) {
      String needed = indirect ? "a comma or ]" : "a comma and an index register";
      statement.missing(Diagnostic.of(SourceProblem.EXPECTED, needed));
    } else if (width == 8 || (width == 5 && indirect)) {
      statement.error(reader.span(), SourceProblem.PREFIX_ON_INDIRECT);
    } else {
      Operand address = reader.operand();
      opcodes.beginIndexed(statement.line(), instruction, mask, Postbyte.EXTENDED_INDIRECT);
      opcodes.end(FieldKind.WORD, address, 0);
    }
  }
}
