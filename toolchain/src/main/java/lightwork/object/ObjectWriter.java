package lightwork.object;

import java.util.List;
import lightwork.text.Bytes;

/** Writes an object file, with everything in the order given. */
public final class ObjectWriter {
  private ObjectWriter() {}

  public static Bytes write(ObjectFile object) {
    Bytes out = new Bytes(1024).add(ObjectFile.MAGIC);
    for (ObjectSection section : object.sections()) {
      out.text(section.name()).add(0);
      for (int flag : section.flags()) {
        out.add(flag);
      }
      out.add(0);
      symbols(out, section.locals());
      symbols(out, section.exports());
      for (Relocation relocation : section.relocations()) {
        for (Term term : relocation.terms()) {
          term(out, term);
        }
        out.add(0).word(relocation.offset());
      }
      out.add(0).word(section.size());
      if (!section.isBss()) {
        out.add(section.code().array(), section.code().start(), section.code().size());
      }
    }
    return out.add(0);
  }

  private static void symbols(Bytes out, List<ObjectSymbol> symbols) {
    for (ObjectSymbol symbol : symbols) {
      out.text(symbol.name()).add(0).word(symbol.value());
    }
    out.add(0);
  }

  private static void term(Bytes out, Term term) {
    out.add(term.kind());
    switch (term.kind()) {
      case Term.INTEGER -> out.word(term.value());
      case Term.EXTERNAL, Term.LOCAL -> out.text(term.name()).add(0);
      case Term.OPERATOR, Term.FLAGS -> out.add(term.value());
      default -> {}
    }
  }
}
