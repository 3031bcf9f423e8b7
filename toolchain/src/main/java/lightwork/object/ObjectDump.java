package lightwork.object;

import java.util.List;
import lightwork.text.Bytes;

/** An object file as text; see docs/reference/object-format.md#lwobjdump. */
public final class ObjectDump {
  private static final int ROW_SIZE = 16;

  private ObjectDump() {}

  public static Bytes write(ObjectFile object) {
    Bytes out = new Bytes(1024);
    for (ObjectSection section : object.sections()) {
      out.text("SECTION ").text(section.name()).add('\n');
      for (int flag : section.flags()) {
        flag(out.text("    FLAG: "), flag);
      }
      symbols(out.text("    Local symbols:\n"), section.locals());
      symbols(out.text("    Exported symbols\n"), section.exports());
      out.text("    Incomplete references\n");
      for (Relocation relocation : section.relocations()) {
        out.text("        (");
        for (Term term : relocation.terms()) {
          term(out.add(' '), term);
        }
        out.text(" ) @ ").hex(relocation.offset(), 4).add('\n');
      }
      rows(out.text("    CODE ").hex(section.size(), 4).text(" bytes\n"), section.code());
    }
    return out;
  }

  private static void flag(Bytes out, int flag) {
    switch (flag) {
      case ObjectSection.BSS -> out.text("BSS\n");
      case ObjectSection.CONSTANT -> out.text("CONSTANT\n");
      default -> out.hex(flag, 2).text(" (unknown)\n");
    }
  }

  private static void symbols(Bytes out, List<ObjectSymbol> symbols) {
    for (ObjectSymbol symbol : symbols) {
      PrintedNames.escape(out.text("        "), symbol.name(), false);
      out.add('=').hex(symbol.value(), 4).add('\n');
    }
  }

  private static void term(Bytes out, Term term) {
    switch (term.kind()) {
      case Term.INTEGER -> out.text("I16=").decimal(term.value());
      case Term.EXTERNAL -> PrintedNames.escape(out.text("ES="), term.name(), false);
      case Term.LOCAL -> PrintedNames.escape(out.text("IS="), term.name(), false);
      case Term.OPERATOR -> out.text("OP=").text(operator(term.value()));
      case Term.SECTION_ADDRESS -> out.text("SB");
      case Term.FLAGS -> out.text("FLAGS=").hex(term.value(), 2);
      default -> out.text("ERR");
    }
  }

  private static String operator(int code) {
    return switch (code) {
      case OperatorCode.PLUS -> "PLUS";
      case OperatorCode.MINUS -> "MINUS";
      case OperatorCode.TIMES -> "TIMES";
      case OperatorCode.DIVIDE -> "DIVIDE";
      case OperatorCode.MODULO -> "MOD";
      case OperatorCode.INTEGER_DIVIDE -> "INTDIV";
      case OperatorCode.BITWISE_AND -> "BWAND";
      case OperatorCode.BITWISE_OR -> "BWOR";
      case OperatorCode.BITWISE_XOR -> "BWXOR";
      case OperatorCode.AND -> "AND";
      case OperatorCode.OR -> "OR";
      case OperatorCode.NEGATE -> "NEG";
      case OperatorCode.COMPLEMENT -> "COM";
      default -> "?";
    };
  }

  private static void rows(Bytes out, Slice code) {
    for (int row = 0; row < code.size(); row += ROW_SIZE) {
      out.text("    ").hex(row, 4).add(' ');
      for (int i = row; i < Math.min(row + ROW_SIZE, code.size()); i++) {
        out.hex(code.get(i), 2);
      }
      out.add('\n');
    }
  }
}
