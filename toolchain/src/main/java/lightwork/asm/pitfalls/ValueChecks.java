package lightwork.asm.pitfalls;

import lightwork.asm.program.FieldKind;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.TextSpan;
import lightwork.diag.SourcePitfall;
import lightwork.text.Text;

/** Checks final values; see docs/reference/warnings.md#values-and-operands. */
public final class ValueChecks {
  private final LineDiagnostics diagnostics;
  private final boolean makesObject;

  public ValueChecks(LineDiagnostics diagnostics, boolean makesObject) {
    this.diagnostics = diagnostics;
    this.makesObject = makesObject;
  }

  /**
   * Checks a value that goes into a field.
   *
   * @param assumed the direct page, or the offset that was encoded, where the kind has one
   */
  public void field(TextSpan span, FieldKind kind, int value, int assumed) {
    // C compilers write a negative char as its 16 bits.
    boolean fitsByte = (value >= -256 && value <= 255) || (value >= 0xFF80 && value <= 0xFFFF);
    boolean fitsWord = value >= -65536 && value <= 65535;
    boolean inPage = ((value >> 8) & 0xFF) == assumed;
    switch (kind) {
      case DATA_8, PADDING, MASK -> {
        if (!fitsByte) {
          warn(span, SourcePitfall.TRUNCATED_BYTE, value, 2);
        }
      }
      case DATA_16 -> {
        if (!fitsWord) {
          warn(span, SourcePitfall.TRUNCATED_WORD, value, 4);
        }
      }
      case SWAPPED_16 -> {
        if (!fitsWord) {
          warn(span, SourcePitfall.TRUNCATED_WORD, value, 4);
        }
        if (value < 0 && (value & 0xFF) != 0) {
          warn(span, SourcePitfall.SWAPPED_NEGATIVE, value, 4);
        }
      }
      case WORD, JUMP_TARGET, OFFSET_16 -> {
        if (!fitsWord) {
          warn(span, SourcePitfall.WIDE_OPERAND, value, 4);
        }
      }
      case CHOSEN_DIRECT -> {
        if (!fitsWord) {
          warn(span, SourcePitfall.WIDE_OPERAND, value, 2);
        }
        if (!inPage) {
          diagnostics.pitfall(span, SourcePitfall.GUESSED_DIRECT, Text.dollarHex(value, 4));
        }
      }
      case FORCED_DIRECT -> {
        if (!fitsWord) {
          warn(span, SourcePitfall.WIDE_OPERAND, value, 2);
        }
        if (!inPage && (value >>> 8) != 0 && !makesObject) {
          String page = Text.dollarHex(assumed, 2);
          diagnostics.pitfall(
              span, SourcePitfall.OUTSIDE_DIRECT_PAGE, Text.dollarHex(value, 4), page);
        }
      }
      case IMPLIED_OFFSET -> {
        if (value != assumed) {
          diagnostics.pitfall(span, SourcePitfall.GUESSED_OFFSET, assumed, value);
        }
      }
      default -> {}
    }
  }

  /** Checks the operand of SETDP. */
  public void page(TextSpan span, int value) {
    if (value < -256 || value > 255) {
      warn(span, SourcePitfall.TRUNCATED_PAGE, value, 2);
    }
  }

  /** The callers test first, as naming a kind builds the whole table of warnings. */
  private void warn(TextSpan span, SourcePitfall kind, int value, int digits) {
    int stored = value & ((1 << (4 * digits)) - 1);
    diagnostics.pitfall(span, kind, value, Text.dollarHex(stored, digits));
  }
}
