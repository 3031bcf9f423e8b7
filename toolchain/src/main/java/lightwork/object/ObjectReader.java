package lightwork.object;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lightwork.diag.Failure;
import lightwork.diag.FileProblem;
import lightwork.text.Text;

/** Reads an object file; see docs/object-format.md#layout. Offsets count from its first byte. */
public final class ObjectReader {
  private final Origin origin;
  private final byte[] bytes;
  private final int start;
  private final int end;
  private final Allowance allowance;
  private final boolean keepsUnknown;
  private int at;
  private String sectionName = "";
  private String part = "";

  private ObjectReader(Origin origin, Slice content, Allowance allowance, boolean keepsUnknown) {
    this.origin = origin;
    this.allowance = allowance;
    this.keepsUnknown = keepsUnknown;
    if (!ObjectFile.isObject(content)) {
      throw new Failure(WrongFile.explain(FileProblem.NOT_AN_OBJECT, origin, content));
    }
    bytes = content.array();
    start = content.start();
    end = content.end();
    at = start + ObjectFile.MAGIC.length();
  }

  /**
   * Reads an object for linking.
   *
   * @throws Failure if it is not a whole object, or has a flag or term that means nothing
   */
  public static ObjectFile read(Origin origin, Slice content, Allowance allowance) {
    return new ObjectReader(origin, content, allowance, false).file();
  }

  /**
   * Reads an object for showing, and keeps the flags and terms that mean nothing.
   *
   * @throws Failure if it is not a whole object
   */
  public static ObjectFile inspect(Origin origin, Slice content) {
    return new ObjectReader(origin, content, new Allowance(), true).file();
  }

  private ObjectFile file() {
    List<Section> sections = new ArrayList<>(2);
    part = "place of the final 00";
    // A last byte of 00 does duty for a missing final one.
    while (!(at == end && bytes[end - 1] == 0) && !listEnds()) {
      sections.add(section());
      part = "place of the final 00";
      sectionName = "";
    }
    return new ObjectFile(sections);
  }

  private Section section() {
    part = "the name of a section";
    sectionName = name();
    part = "the flags";
    List<Integer> flags = flags();
    part = "the local symbols";
    List<Symbol> locals = symbols();
    part = "the exports";
    List<Symbol> exports = symbols();
    part = "the relocations";
    List<Relocation> relocations = Collections.emptyList();
    while (!listEnds()) {
      relocations = with(relocations, new Relocation(terms(), word()));
    }
    part = "the size";
    int size = word();
    Slice code = Slice.EMPTY;
    if (!Section.has(flags, Section.BSS)) {
      if (size > end - at) {
        part = "the " + size + " bytes";
        throw truncated();
      }
      code = new Slice(bytes, at, size);
      at += size;
    }
    return new Section(sectionName, flags, locals, exports, relocations, size, code);
  }

  private List<Integer> flags() {
    List<Integer> flags = Collections.emptyList();
    while (!listEnds()) {
      int flag = next();
      if (flag != Section.BSS && flag != Section.CONSTANT) {
        refuseUnknown(FileProblem.UNKNOWN_SECTION_FLAG, flag);
      }
      flags = with(flags, flag);
    }
    return flags;
  }

  private List<Symbol> symbols() {
    List<Symbol> symbols = Collections.emptyList();
    while (!listEnds()) {
      symbols = with(symbols, new Symbol(name(), word()));
    }
    return symbols;
  }

  private List<Term> terms() {
    List<Term> terms = new ArrayList<>(1);
    while (!listEnds()) {
      terms.add(term(next()));
    }
    return terms;
  }

  private Term term(int kind) {
    return switch (kind) {
      case Term.INTEGER -> Term.integer(word());
      case Term.EXTERNAL, Term.LOCAL -> new Term(kind, 0, name());
      case Term.OPERATOR, Term.FLAGS -> new Term(kind, next(), "");
      default -> {
        if (kind != Term.SECTION_ADDRESS) {
          refuseUnknown(FileProblem.UNKNOWN_TERM, kind);
        }
        yield new Term(kind, 0, "");
      }
    };
  }

  /** Many lists stay empty, so none is made until it has an item. */
  private static <T> List<T> with(List<T> list, T item) {
    List<T> longer = list.isEmpty() ? new ArrayList<>(4) : list;
    longer.add(item);
    return longer;
  }

  /** Passes the 00 that ends a list, or else counts the item that comes next. */
  private boolean listEnds() {
    if (next() == 0) {
      return true;
    }
    allowance.spend(origin, --at - start);
    return false;
  }

  private String name() {
    int first = at;
    int last = first;
    while (last < end && bytes[last] != 0) {
      last++;
    }
    if (last == end) {
      throw truncated();
    }
    at = last + 1;
    return Text.of(bytes, first, last);
  }

  private int word() {
    return (next() << 8) | next();
  }

  private int next() {
    if (at == end) {
      throw truncated();
    }
    return bytes[at++] & 0xFF;
  }

  private void refuseUnknown(FileProblem problem, int value) {
    if (!keepsUnknown) {
      throw new Failure(
          problem, origin, at - 1 - start, Names.shown(sectionName), Text.dollarHex(value, 2));
    }
  }

  private Failure truncated() {
    String where = sectionName.isEmpty() ? part : part + " of section " + Names.shown(sectionName);
    return new Failure(FileProblem.TRUNCATED_OBJECT, origin, end - start, where);
  }
}
