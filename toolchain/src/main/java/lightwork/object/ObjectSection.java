package lightwork.object;

import java.util.List;
import lightwork.text.Text;

/**
 * One section of an object file. Every list is in file order.
 *
 * @param flags the flag bytes, such as {@link #BSS}
 * @param size the size in bytes, of which the file holds the low 16 bits
 * @param code that many bytes, or none in a bss section
 */
public record ObjectSection(
    String name,
    List<Integer> flags,
    List<ObjectSymbol> locals,
    List<ObjectSymbol> exports,
    List<Relocation> relocations,
    int size,
    Slice code) {
  public static final int BSS = 1;
  public static final int CONSTANT = 2;

  /** The name of the local symbol that stands for the address of a section. */
  public static String baseSymbol(String sectionName) {
    return '\2' + sectionName;
  }

  public boolean isBss() {
    return has(flags, BSS);
  }

  public boolean isConstant() {
    return has(flags, CONSTANT);
  }

  /** Whether its name is one that compilers and people give to data; no flag says so. */
  public boolean isNamedAsData() {
    String plain = Text.lower(name.startsWith(".") ? name.substring(1) : name);
    return plain.equals("data") || plain.equals("rodata") || plain.equals("rwdata");
  }

  static boolean has(List<Integer> flags, int flag) {
    for (int i = 0; i < flags.size(); i++) {
      if (flags.get(i) == flag) {
        return true;
      }
    }
    return false;
  }
}
