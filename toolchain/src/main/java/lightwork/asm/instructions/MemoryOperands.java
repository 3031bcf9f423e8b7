package lightwork.asm.instructions;

import lightwork.asm.operands.OperandReader;
import lightwork.asm.pitfalls.TextChecks;
import lightwork.asm.program.FieldKind;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.sizing.Sizer;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Operand;
import lightwork.diag.SourceProblem;
import lightwork.expr.Parser;
import lightwork.isa.Instruction;
import lightwork.text.Cursor;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Assembles an address, or hands an indexed operand on; see
 * docs/reference/instructions.md#memory-operands.
 */
final class MemoryOperands {
  private final Statement statement;
  private final Cursor cursor;
  private final OperandReader reader;
  private final Addresses addresses;
  private final Sizer sizer;
  private final Opcodes opcodes;
  private final IndexedOperands indexed;
  private final TextChecks checks;
  private final boolean makesObject;

  MemoryOperands(
      Statement statement,
      OperandReader reader,
      Addresses addresses,
      Sizer sizer,
      Opcodes opcodes,
      TextChecks checks,
      boolean makesObject) {
    this.statement = statement;
    this.reader = reader;
    this.addresses = addresses;
    this.sizer = sizer;
    this.opcodes = opcodes;
    this.checks = checks;
    this.makesObject = makesObject;
    cursor = statement.cursor();
    indexed = new IndexedOperands(statement, reader, sizer, opcodes, checks);
  }

  void assembleIndexed(Instruction instruction) {
    indexed.assemble(instruction, null);
  }

  void assemble(Instruction instruction, @Nullable Operand mask) {
    int start = cursor.at();
    int first = cursor.peek();
    if (first == ','
        || first == '['
        || (first == '<' && cursor.peek(1) == '<')
        || indexed.startsWithAccumulator()) {
      indexed.assemble(instruction, mask);
      return;
    }
    boolean hasPrefix = first == '<' || first == '>' || (first == '*' && isStarPrefix());
    int prefix = hasPrefix ? cursor.next() : 0;
    if (!reader.parse(OperandReader.BAD_OPERAND)) {
      return;
    }
    if (cursor.peek() != ',') {
      address(instruction, mask, prefix, start);
    } else if (prefix == '*') {
      cursor.moveTo(start);
      indexed.assemble(instruction, mask);
    } else {
      int width = prefix == '<' ? 8 : prefix == '>' ? 16 : IndexedOperands.ANY_WIDTH;
      indexed.afterOffset(instruction, mask, false, width);
    }
  }

  /** See docs/reference/instructions.md#the--prefix. */
  private boolean isStarPrefix() {
    int c = cursor.peek(1);
    return (Parser.isNameCharacter(c) && c != '$') || c == '*' || c == '+' || c == '-';
  }

  private void address(Instruction instruction, @Nullable Operand mask, int prefix, int start) {
    Operand address = reader.operand();
    int page = addresses.directPage();
    if (prefix == '*') {
      checks.starPrefix(start);
    }
    if (prefix == '<' || prefix == '*') {
      opcodes.withAddress(instruction, mask, FieldKind.FORCED_DIRECT, address, page);
    } else if (prefix == '>' || makesObject) {
      opcodes.withAddress(instruction, mask, FieldKind.WORD, address, page);
    } else if (!address.isConstant() && OpenAddress.isExtendedAtOnce(address)) {
      opcodes.withAddress(instruction, mask, FieldKind.WORD, address, page);
    } else if (!address.isConstant()) {
      sizer.open(new OpenAddress(address.line(), opcodes, instruction, mask, page), address);
    } else if (address.number() > 0xFFFF && reader.parser().isBareNumber()) {
      statement.error(address, SourceProblem.ADDRESS_TOO_BIG, Text.dollarHex(address.number(), 4));
    } else {
      FieldKind kind = OpenAddress.formOf(address.number(), page);
      opcodes.withAddress(instruction, mask, kind, address, page);
    }
    checks.afterListOrAddress();
  }
}
