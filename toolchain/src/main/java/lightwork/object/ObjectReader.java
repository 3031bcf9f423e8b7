package lightwork.object;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lightwork.diag.Failure;
import lightwork.diag.FileProblem;
import lightwork.text.Text;

/**
 * Reads an object file; see docs/reference/object-format.md#layout. Offsets count from its first
 * byte.
 */
public final class ObjectReader {
  private final Provenance origin;
  private final byte[] bytes;
  private final int start;
  private final int end;
  private final Allowance allowance;
  private final boolean keepsUnknown;
  private int at;
  private String sectionName = "";
  private String part = "";

  private ObjectReader(
      Provenance origin, Slice content, Allowance allowance, boolean keepsUnknown) {
    this.origin = origin;
    this.allowance = allowance;
    this.keepsUnknown = keepsUnknown;
    if (!ObjectFile.isObject(content)) {
      throw new Failure(WrongFile.explain(FileProblem.NOT_AN_OBJECT, origin, content));
    }
    bytes = content.array();
    start = content.start();
    end = content.end();
    at = start + ObjectFile.MAGIC.length;
  }

  /**
   * Reads an object for linking.
   *
   * @throws Failure if it is not a whole object, or has a flag or term that means nothing
   */
  public static ObjectFile read(Provenance origin, Slice content, Allowance allowance) {
    return new ObjectReader(origin, content, allowance, false).file();
  }

  /**
   * Reads an object for showing, and keeps the flags and terms that mean nothing.
   *
   * @throws Failure if it is not a whole object
   */
  public static ObjectFile inspect(Provenance origin, Slice content) {
    return new ObjectReader(origin, content, new Allowance(), true).file();
  }

  private ObjectFile file() {
    List<ObjectSection> sections = new ArrayList<>(2);
    part = "place of the final 00";
    // A last byte of 00 does duty for a missing final one.
    while (!(at == end && bytes[end - 1] == 0) && !listEnds()) {
      sections.add(section());
      part = "place of the final 00";
      sectionName = "";
    }
    return new ObjectFile(sections);
  }

  private ObjectSection section() {
    part = "the name of a section";
    sectionName = name();
    part = "the flags";
    List<Integer> flags = flags();
    part = "the local symbols";
    List<ObjectSymbol> locals = symbols();
    part = "the exports";
    List<ObjectSymbol> exports = symbols();
    part = "the relocations";
    List<Relocation> relocations = Collections.emptyList();
    while (!listEnds()) {
      relocations = with(relocations, new Relocation(terms(), word()));
    }
    part = "the size";
    int size = word();
    Slice code = Slice.EMPTY;
    if (!ObjectSection.has(flags, ObjectSection.BSS)) {
      if (size > end - at) {
        part = "the " + size + " bytes";
        throw truncated();
      }
      code = new Slice(bytes, at, size);
      at += size;
    }
    return new ObjectSection(sectionName, flags, locals, exports, relocations, size, code);
  }

  private List<Integer> flags() {
    List<Integer> flags = Collections.emptyList();
    while (!listEnds()) {
      int flag = next();
      if (flag != ObjectSection.BSS && flag != ObjectSection.CONSTANT) {
        refuseUnknown(FileProblem.UNKNOWN_SECTION_FLAG, flag);
      }
      flags = with(flags, flag);
    }
    return flags;
  }

  private List<ObjectSymbol> symbols() {
    int first = at;
    int count = 0;
    while (!listEnds()) {
      skipName();
      word();
      count++;
    }
    return new StoredSymbols(bytes, first, count);
  }

  private List<Term> terms() {
    List<Term> terms = Collections.emptyList();
    while (!listEnds()) {
      terms = with(terms, term(next()));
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

  /** Most lists have one item or none, and those need no array. */
  private static <T> List<T> with(List<T> list, T item) {
    int size = list.size();
    if (size == 0) {
      return Collections.singletonList(item);
    }
    List<T> longer = list;
    if (size == 1) {
      longer = new ArrayList<>(4);
      longer.add(list.get(0));
    }
    longer.add(item);
    return longer;
  }

  /** Passes the 00 that ends a list, or else counts the item that comes next. */
  private boolean listEnds() {
    if (at == end) {
      throw truncated();
    }
    if (bytes[at] == 0) {
      at++;
      return true;
    }
    allowance.spend(origin, at - start);
    return false;
  }

  private String name() {
    int first = at;
    skipName();
    return Text.of(bytes, first, at - 1);
  }

  private void skipName() {
    byte[] in = bytes;
    int last = at;
    while (last < end && in[last] != 0) {
      last++;
    }
    if (last == end) {
      throw truncated();
    }
    at = last + 1;
  }

  private int word() {
    if (end - at < 2) {
      throw truncated();
    }
    at += 2;
    return ((bytes[at - 2] & 0xFF) << 8) | (bytes[at - 1] & 0xFF);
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
          problem,
          origin,
          at - 1 - start,
          PrintedNames.shown(sectionName),
          Text.dollarHex(value, 2));
    }
  }

  private Failure truncated() {
    String where =
        sectionName.isEmpty() ? part : part + " of section " + PrintedNames.shown(sectionName);
    return new Failure(FileProblem.TRUNCATED_OBJECT, origin, end - start, where);
  }
}
