package lightwork.asm.instructions;

import java.util.List;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.source.Statement;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.isa.Cycles;
import lightwork.isa.Instruction;
import lightwork.isa.Register;
import lightwork.isa.Syntax;
import lightwork.text.Ascii;
import lightwork.text.Cursor;
import org.jspecify.annotations.Nullable;

/** Assembles operands that are registers or flags; see docs/reference/instructions.md#registers. */
final class RegisterOperands {
  /** Some registers: a bit for each one's code, and their names for a diagnostic. */
  record Allowed(int codes, String names) {}

  private static final Allowed ANY = new Allowed(0xFFFF, "D, X, Y, U, S, PC, A, B, CC or DP");
  private static final Allowed BLOCK = new Allowed(0xD31F, "D, X, Y, U, S, A, B, 0, E or F");
  private static final Allowed TFM = new Allowed(0x001F, "D, X, Y, U or S");
  private static final Allowed ON_S = new Allowed(0x0F2F, "CC, A, B, D, DP, X, Y, U or PC");
  private static final Allowed ON_U = new Allowed(0x0F37, "CC, A, B, D, DP, X, Y, S or PC");
  private static final Allowed BITS = new Allowed(0x0700, "CC, A or B");

  /** The flags, from bit 0 up. */
  private static final String FLAG_LETTERS = "cvznihfe";

  private final Statement statement;
  private final Cursor cursor;
  private final Opcodes opcodes;
  private final TextChecks checks;

  RegisterOperands(Statement statement, Opcodes opcodes, TextChecks checks) {
    this.statement = statement;
    this.opcodes = opcodes;
    this.checks = checks;
    cursor = statement.cursor();
  }

  /** Reads one register; null after an error. */
  private @Nullable Register register(Allowed allowed) {
    int start = cursor.at();
    Register register = Register.take(cursor);
    if (register == null) {
      statement.missing(Diagnostic.of(SourceProblem.NO_REGISTER, allowed.names()));
    } else if ((allowed.codes() & (1 << register.code())) == 0) {
      String name = cursor.since(start);
      statement.error(statement.since(start), SourceProblem.BAD_REGISTER, name, allowed.names());
    } else if (register.is6309Only() && statement.has(Pragma.CPU_6809)) {
      Diagnostic diagnostic =
          Diagnostic.of(SourceProblem.ONLY_6309, "register " + cursor.since(start));
      statement.error(statement.since(start), diagnostic.withCode(OperandReader.BAD_OPERAND));
    } else {
      return register;
    }
    return null;
  }

  /** The register of a bit instruction, as the top of its postbyte; -1 after an error. */
  int bitRegister() {
    Register register = register(BITS);
    if (register == null) {
      return -1;
    }
    return register == Register.CC ? 0 : register == Register.A ? 0x40 : 0x80;
  }

  void list(Instruction instruction) {
    Allowed allowed = instruction.mnemonic().endsWith("u") ? ON_U : ON_S;
    int bits = 0;
    boolean more = true;
    while (more) {
      Register register = register(allowed);
      if (register == null) {
        return;
      }
      bits |= register.listBits();
      more = cursor.takeSpaced(',');
      if (more && (cursor.atBlankOrEnd() || (cursor.isSpaced() && cursor.peek() == ';'))) {
        checks.afterClosingComma();
        more = false;
      }
    }
    if (cursor.isSpaced() && cursor.peek() == '#') {
      statement.error(statement.nextWord(), SourceProblem.EXPECTED, "a comma, or ; for a comment");
      return;
    }
    Line line = statement.line();
    opcodes.withPostbyte(line, instruction, Instruction.ONLY, bits);
    opcodes.facts().addTime(line, Cycles.ofRegisterList(bits));
  }

  void pair(Instruction instruction) {
    boolean isBlock = instruction.syntax() == Syntax.BLOCK;
    Allowed allowed = isBlock ? BLOCK : ANY;
    Register first = register(allowed);
    if (first == null || !statement.expect(',')) {
      return;
    }
    Register second;
    // See docs/reference/instructions.md#a-blank-in-place-of-the-last-register.
    if (cursor.peek() == ' '
        && cursor.isBlankOrEnd(1)
        && (isBlock || statement.has(Pragma.CPU_6809))) {
      second = isBlock ? Register.PC : Register.W;
      cursor.skip(1);
      checks.blankAsRegister(second.name());
    } else {
      second = register(allowed);
    }
    if (second != null) {
      finishPair(instruction, Instruction.ONLY, first, second);
    }
  }

  void transfer(Instruction instruction) {
    Register first = register(TFM);
    if (first == null) {
      return;
    }
    int firstStep = step();
    Register second = statement.expect(',') ? register(TFM) : null;
    if (second == null) {
      return;
    }
    String steps = "" + (char) firstStep + (char) step();
    int form = List.of("++", "--", "+ ", " +").indexOf(steps);
    if (!cursor.atBlankOrEnd()) {
      statement.error(statement.nextWord(), SourceProblem.EXPECTED, "a blank");
    } else if (form < 0) {
      statement.error(statement.since(statement.operandStart()), SourceProblem.BAD_TFM);
    } else {
      finishPair(instruction, form, first, second);
    }
  }

  private int step() {
    return cursor.peek() == '+' || cursor.peek() == '-' ? cursor.next() : ' ';
  }

  private void finishPair(Instruction instruction, int mode, Register first, Register second) {
    opcodes.withPostbyte(statement.line(), instruction, mode, first.code() * 16 + second.code());
  }

  /** See docs/reference/instructions.md#flag-letters-andcc-orcc-cwai. */
  void flags(Instruction instruction) {
    int bits = 0;
    boolean endsInComma = false;
    for (int bit = flagBit(); bit >= 0; bit = flagBit()) {
      bits |= 1 << bit;
      cursor.skip(1);
      endsInComma = cursor.take(',');
    }
    if (bits == 0) {
      String needed = "# and a value, or some of the flag letters EFHINZVC";
      statement.missing(Diagnostic.of(SourceProblem.EXPECTED, needed));
      return;
    }
    if (endsInComma && cursor.atBlankOrEnd()) {
      checks.afterClosingComma();
    }
    int value = instruction.syntax() == Syntax.FLAGS_SET ? bits : ~bits;
    opcodes.withPostbyte(statement.line(), instruction, Instruction.ONLY, value);
  }

  private int flagBit() {
    return FLAG_LETTERS.indexOf(Ascii.lower(cursor.peek()));
  }
}
