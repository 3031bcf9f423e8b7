package lightwork.asm.encoding;

import lightwork.asm.pitfalls.ValueChecks;
import lightwork.asm.program.FieldKind;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Pragma;
import lightwork.asm.symbols.Operand;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Text;

/** Checks a number against its field, and stores it; see docs/reference/instructions.md. */
final class FieldWriter {
  private final LineDiagnostics diagnostics;
  private final ValueChecks checks;

  FieldWriter(LineDiagnostics diagnostics, ValueChecks checks) {
    this.diagnostics = diagnostics;
    this.checks = checks;
  }

  /** Stores a constant operand at a position. A kind of no width goes into the byte before. */
  void write(Bytes code, int position, FieldKind kind, Operand operand, int assumed) {
    int value = operand.number();
    if (!isPlain(kind, operand, assumed)) {
      check(kind, operand, value, assumed);
      checks.field(operand, kind, value, assumed);
    }
    if (kind.width() == 1) {
      code.set(position, value);
    } else if (kind == FieldKind.SWAPPED_16) {
      code.set(position, value);
      code.set(position + 1, value / 256);
    } else if (kind.width() == 2) {
      code.setWord(position, value);
    } else if (kind == FieldKind.DATA_32) {
      code.setWord(position, value >> 16);
      code.setWord(position + 2, value);
    } else if (kind == FieldKind.OFFSET_5) {
      code.set(position - 1, code.get(position - 1) | (value & 0x1F));
    } else if (kind == FieldKind.FIRST_BIT || kind == FieldKind.SECOND_BIT) {
      int shift = kind == FieldKind.FIRST_BIT ? 3 : 0;
      code.set(position - 1, code.get(position - 1) | ((value & 7) << shift));
    }
  }

  /**
   * Whether a constant operand is just a byte or a word, to which no check can object. Most are.
   */
  static boolean isPlain(FieldKind kind, Operand operand, int assumed) {
    return kind.takesPlainly(operand.number()) && assumed == 0 && !warnsOfSize(operand);
  }

  private static boolean warnsOfSize(Operand operand) {
    return operand.line().has(Pragma.OPERAND_SIZE_WARNING);
  }

  private void check(FieldKind kind, Operand operand, int value, int page) {
    boolean fitsSigned = value >= -128 && value <= 127;
    switch (kind) {
      case IMMEDIATE_8 -> {
        if (value < -128 || value > 255) {
          refuse(operand, SourceProblem.BYTE_RANGE, value);
        }
      }
      case OFFSET_5 -> {
        if (value < -16 || (value > 15 && value < 0xFFF0)) {
          refuse(operand, SourceProblem.OFFSET_RANGE, value, "-16..15", 5);
        }
      }
      case OFFSET_8 -> {
        if (!fitsSigned) {
          refuse(operand, SourceProblem.OFFSET_RANGE, value, "-128..127", 8);
        }
      }
      case SHORT_BRANCH -> {
        if (!fitsSigned) {
          diagnostics.valueError(operand, branchTooFar(operand, value));
        }
      }
      case FIRST_BIT, SECOND_BIT -> {
        if (value < 0 || value > 7) {
          refuse(operand, SourceProblem.BIT_RANGE, value);
        }
      }
      case BIT_ADDRESS -> {
        if (((value >> 8) & 0xFF) != page) {
          String address = Text.dollarHex(value, 4);
          refuse(operand, SourceProblem.BIT_ADDRESS_RANGE, address, Text.dollarHex(page, 2));
        }
      }
      case OFFSET_16, RELATIVE_16 ->
          warnOfSizeIf(fitsSigned || value >= 0xFF80, operand, "the offset ", value);
      case LONG_BRANCH -> warnOfSizeIf(fitsSigned, operand, "the distance ", value);
      default -> {}
    }
  }

  /** See docs/reference/instructions.md#operandsizewarning. */
  void warnOfSizeIf(boolean fits, Operand operand, String what, int value) {
    if (fits && warnsOfSize(operand)) {
      Diagnostic diagnostic = Diagnostic.of(SourceProblem.OPERAND_TOO_WIDE, what + value);
      diagnostics.warning(operand, diagnostic, "Operand size larger than required");
    }
  }

  private static Diagnostic branchTooFar(Operand operand, int distance) {
    Diagnostic diagnostic = Diagnostic.of(SourceProblem.BRANCH_RANGE, distance);
    return operand.line().has(Pragma.AUTO_BRANCH_LENGTH)
        ? diagnostic.help("write > in front of the target for a long branch")
        : diagnostic.help("use " + longMnemonic(operand) + ", or pragma autobranchlength");
  }

  /** The long form of the short branch whose target an operand is. */
  static String longMnemonic(Operand operand) {
    Line line = operand.line();
    int end = operand.start();
    while (end > line.start() && !Ascii.isLetter(line.text()[end - 1])) {
      end--;
    }
    String mnemonic = line.text(Math.max(line.start(), end - 3), end);
    return (mnemonic.startsWith("B") ? "L" : "l") + mnemonic;
  }

  private void refuse(Operand operand, SourceProblem problem, Object... arguments) {
    diagnostics.valueError(operand, Diagnostic.of(problem, arguments));
  }
}
