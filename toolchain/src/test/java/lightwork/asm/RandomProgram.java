package lightwork.asm;

import java.util.Random;

/** A well-formed program whose sizes, addresses and symbols depend on each other in any way. */
final class RandomProgram {
  private static final String[] FORMS =
      ("lda E|lda E,x|lda [E,y]|lda E,pcr|lda E,pcr|leax E,pcr|leay E,u|ldq E,pcr|lda E,w|aim #1,E,pcr|bne E|lbsr E|beq E"
              + "|ldx #E|fdb E|fdbs E|fqb E|nop|rts|beq ?rts|rmb N|zmb N|zmb N|rmb (E)&7|fill E,N|align 4|org E|org *+N"
              + "|phase E\n nop\n dephase|if (E)*0\n endc|if 1\n endc|setdp 1|includebin a.bin,(E)&3")
          .split("\\|");
  private static final String[] OPERATORS = {
    "+", "-", "-", "+", "-", "*", "/", "&", "::", "<<", "=="
  };
  private static final int[] NUMBERS = {0, 1, 2, 3, 15, 16, 40, 100, 120, 126, 250, 256};
  private static final String[] FORMATS = {"decb", "raw", "os9", "obj", "obj", "lwmod"};

  private final Random random;
  private final int lines;
  private final String format;

  /** Notes that expect errors let the later stages see what an error left behind. */
  private final boolean hasNotes;

  RandomProgram(Random random) {
    this.random = random;
    lines = 2 + random.nextInt(14);
    format = pick(FORMATS);
    hasNotes = random.nextInt(5) == 0;
  }

  String options() {
    return "-f"
        + format
        + (hasNotes ? " -ptestmode" : "")
        + " -pqrts,autobranchlength,condundefzero,undefextern"
        + (random.nextInt(4) > 0 ? ",noforwardrefmax" : "");
  }

  String source() {
    boolean hasSections = format.equals("obj") || format.equals("lwmod");
    StringBuilder text = new StringBuilder(hasSections ? " section main\n" : "");
    text.append(format.equals("os9") ? " mod 1,2,3,4\n" : "");
    for (int line = 0; line < lines; line++) {
      String form = random.nextInt(8) == 0 ? "equ E" : pick(FORMS);
      text.append("l").append(line).append(' ');
      text.append(form.replace("E", expression(random.nextInt(8) / 3)).replace("N", number()));
      text.append(hasNotes ? " ;.E:1\n" : "\n");
      text.append(
          hasSections && random.nextInt(10) == 0 ? pick(" section bss\n", " section main\n") : "");
    }
    return text.append(format.equals("os9") ? " emod\n" : "").toString();
  }

  private String expression(int depth) {
    if (depth == 0) {
      return random.nextInt(6) > 0
          ? "l" + random.nextInt(lines)
          : pick(number(), number(), "(*)", "(.)");
    }
    String text = expression(depth - 1) + pick(OPERATORS) + expression(random.nextInt(depth));
    return random.nextBoolean() ? "(" + text + ")" : text;
  }

  private String number() {
    return String.valueOf(NUMBERS[random.nextInt(NUMBERS.length)]);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
