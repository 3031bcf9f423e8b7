package lightwork.asm.advice;

import java.util.List;
import lightwork.asm.program.TextSpan;
import lightwork.isa.Instruction;
import lightwork.isa.Syntax;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Explains a register that stands where the instruction takes an address or an offset. */
final class RegisterAdvice {
  private static final List<String> INDEXES = List.of("x", "y", "u", "s");
  private static final List<String> BYTES = List.of("a", "b", "e", "f", "cc", "dp");
  private static final List<String> WORDS = List.of("d", "w", "v", "pc", "pcr");

  private final Evidence evidence;

  RegisterAdvice(Evidence evidence) {
    this.evidence = evidence;
  }

  /** What to write in place of an undefined name, if it is a register; otherwise null. */
  @Nullable String cure(TextSpan span, Fields fields) {
    String register = Text.lower(span.text());
    Instruction instruction = evidence.instruction(fields.operation(), fields.line());
    boolean isRegister =
        INDEXES.contains(register) || BYTES.contains(register) || WORDS.contains(register);
    if (!isRegister || instruction == null || fields.operand().startsWith("#")) {
      return null;
    }
    String cure = cure(instruction, register, Text.lower(fields.operand()), fields);
    return cure == null ? null : span.text() + " is a register; " + cure;
  }

  private @Nullable String cure(
      Instruction instruction, String register, String operand, Fields fields) {
    String mnemonic = instruction.mnemonic();
    if (operand.equals(register)) {
      return alone(instruction, register, fields);
    }
    if (operand.startsWith(register + ",") || operand.startsWith("[" + register + ",")) {
      String base = operand.substring(operand.indexOf(','));
      String open = operand.startsWith("[") ? "[" : "";
      if ("efw".contains(register)) {
        return "only the 6309 has it, so for that leave out --6809, or write pragma 6309";
      }
      String rule = "only A, B and D can be an offset";
      return INDEXES.contains(register)
          ? rule
              + ", so write tfr "
              + register
              + ",d and then "
              + mnemonic
              + " "
              + open
              + "d"
              + base
          : rule;
    }
    if (!INDEXES.contains(register)) {
      return null;
    }
    int at = operand.startsWith("[") ? 1 : 0;
    String inner = operand.substring(at).replace("]", "");
    if (inner.equals(register) || inner.equals("-" + register) || inner.equals("--" + register)) {
      return "write " + mnemonic + " " + operand.substring(0, at) + "," + operand.substring(at);
    }
    boolean hasOffset = operand.startsWith(register + "+") || operand.startsWith(register + "-");
    if (hasOffset && operand.indexOf(',') < 0) {
      String offset = fields.operand().substring(operand.charAt(1) == '+' ? 2 : 1);
      return "write " + mnemonic + " " + offset + "," + register;
    }
    return operand.equals("(" + register + ")") ? "write " + mnemonic + " ," + register : null;
  }

  private String alone(Instruction instruction, String register, Fields fields) {
    String mnemonic = instruction.mnemonic();
    if (instruction.syntax() == Syntax.SHORT_BRANCH || instruction.syntax() == Syntax.LONG_BRANCH) {
      return "a branch takes a label, and only jmp and jsr take ,x";
    }
    boolean isIndex = INDEXES.contains(register);
    if (!isIndex && evidence.instruction(mnemonic + register, fields.line()) != null) {
      return "write " + mnemonic + register;
    }
    boolean namesA = mnemonic.equals("lda") || mnemonic.equals("sta") || mnemonic.equals("ora");
    String next = Fields.wordAt(fields.afterOperand(), 0);
    if (namesA
        && "ab".contains(register)
        && !next.isEmpty()
        && evidence.rereader.continuesOperand(
            fields.line(), fields.restStart() + fields.rest().indexOf(next, 1))) {
      String joined = mnemonic.substring(0, 2) + register;
      return "the 6800's mnemonic and register are one word here, so write " + joined + " " + next;
    }
    String indexed = mnemonic + " ," + register + " for the memory that it points at";
    String step = mnemonic.equals("inc") ? "1" : mnemonic.equals("dec") ? "-1" : "";
    if (!step.isEmpty() && isIndex) {
      return "write lea" + register + " " + step + "," + register + " to change it, or " + indexed;
    }
    if (!step.isEmpty() && register.equals("d")) {
      return "write addd #" + step;
    }
    String own = mnemonic.substring(2);
    boolean loads = mnemonic.startsWith("ld");
    boolean isSameSize = BYTES.contains(own) == BYTES.contains(register) && !own.equals("q");
    if ((loads || mnemonic.startsWith("st")) && isSameSize && !own.equals(register)) {
      String copy = "write tfr " + (loads ? register + "," + own : own + "," + register);
      return isIndex ? copy + " to copy it, or " + indexed : copy;
    }
    if (isIndex) {
      return "write " + (mnemonic.startsWith("j") ? mnemonic + " ," + register : indexed);
    }
    return instruction.syntax() == Syntax.MEMORY_8 && "ab".contains(register)
        ? "write pshs " + register + " and then " + mnemonic + " ,s+"
        : "this instruction takes an address, and has no form for a register";
  }
}
