package lightwork.cli;

import lightwork.diag.Failure;
import lightwork.diag.RunProblem;
import lightwork.isa.Processor;
import lightwork.text.Ascii;
import lightwork.text.LeadingNumber;
import lightwork.text.Text;

/** The arguments of the options that run and disassemble. One that is wrong fails the run. */
final class OptionValues {
  /** Far beyond any real count, and far from overflowing when cycles are added to it. */
  static final long UNLIMITED = Long.MAX_VALUE / 4;

  private OptionValues() {}

  static Processor processor(Option option, String word) {
    Run.choice(option, word);
    return word.equals(Processor.HD6309.word()) ? Processor.HD6309 : Processor.MC6809;
  }

  /** A hexadecimal address, with or without {@code $} or {@code 0x}; -1 if it is none. */
  static int tryAddress(String text) {
    int start = text.startsWith("$") ? 1 : Text.lower(text).startsWith("0x") ? 2 : 0;
    int value = start < text.length() ? 0 : -1;
    for (int i = start; i < text.length() && value >= 0; i++) {
      int digit = Ascii.digit(text.charAt(i));
      value = digit > 15 || value > 0xFFF ? -1 : 16 * value + digit;
    }
    return value;
  }

  static int address(Option option, String text) {
    int address = tryAddress(text);
    if (address < 0) {
      throw refusal(option, text, "a hexadecimal number from 0 to FFFF");
    }
    return address;
  }

  static long count(Option option, String text, long least) {
    LeadingNumber number = LeadingNumber.decimal(text, 0);
    if (!number.hasDigits() || number.end() < text.length() || number.value() < least) {
      throw refusal(option, text, "a decimal number from " + least + " up");
    }
    return Math.min(number.value(), UNLIMITED);
  }

  private static Failure refusal(Option option, String text, String wanted) {
    return new Failure(RunProblem.BAD_OPTION_NUMBER, "--" + option.spec().name(), text, wanted);
  }
}
