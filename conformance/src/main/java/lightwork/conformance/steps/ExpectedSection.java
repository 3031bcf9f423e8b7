package lightwork.conformance.steps;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A section of an object file, in the words of the features. The suite reads objects itself, so
 * that an assembler can be tested without the other tools; see
 * docs/reference/object-format.md#layout.
 */
final class ExpectedSection {
  private static final String MAGIC = "LWOBJ16";
  private static final String BASE_MARK = "\2";
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "/", "%", "\\", "&", "|", "^", "&&", "||", "neg", "~");

  private final ByteBuffer in;
  final String name;
  final List<String> flags;

  /** The local symbols, less the base symbol that nearly every section has. */
  final List<String> symbols;

  final List<String> exports;
  final List<String> relocations;
  final int size;
  final byte[] contents;

  private ExpectedSection(ByteBuffer in) {
    this.in = in;
    name = name(in);
    flags = list(in, this::flag);
    symbols = list(in, this::symbol);
    symbols.remove(BASE_MARK + name + "=0000");
    exports = list(in, this::symbol);
    relocations = list(in, this::relocation);
    size = in.getChar();
    contents = new byte[flags.contains("bss") ? 0 : size];
    in.get(contents);
  }

  /** The sections of an object file, in file order. */
  static List<ExpectedSection> readAll(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file);
    try {
      Expect.that(name(in).equals(MAGIC), "the output is not an object file", file);
      return list(in, () -> new ExpectedSection(in));
    } catch (BufferUnderflowException e) {
      throw new AssertionError("the object file ends early", e);
    }
  }

  private String flag() {
    int flag = in.get();
    return flag == 1 ? "bss" : flag == 2 ? "constant" : "flag" + flag;
  }

  private String symbol() {
    return name(in) + "=" + word();
  }

  private String relocation() {
    return String.join(" ", list(in, this::term)) + " @" + word();
  }

  private String term() {
    int kind = in.get() & 0xFF;
    return switch (kind) {
      case 1 -> String.valueOf(in.getShort());
      case 2 -> name(in);
      case 3 -> localSymbol(name(in));
      case 4 -> operator(in.get() & 0xFF);
      case 0xFF -> in.get() == 1 ? "byte" : "flags";
      default -> "term" + kind;
    };
  }

  private static String localSymbol(String name) {
    return name.startsWith(BASE_MARK) ? "#" + name.substring(1) : "local:" + name;
  }

  private static String operator(int number) {
    return number >= 1 && number <= OPERATORS.size() ? OPERATORS.get(number - 1) : "op" + number;
  }

  private String word() {
    return "%04X".formatted((int) in.getChar());
  }

  private static String name(ByteBuffer in) {
    return String.join("", list(in, () -> String.valueOf((char) (in.get() & 0xFF))));
  }

  /** Every list of the format ends at an item that starts with 00. */
  private static <T> List<T> list(ByteBuffer in, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    while (in.mark().get() != 0) {
      in.reset();
      items.add(item.get());
    }
    return items;
  }
}
