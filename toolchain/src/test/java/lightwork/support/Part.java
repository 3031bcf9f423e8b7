package lightwork.support;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lightwork.object.ArchiveFile;
import lightwork.object.ArchiveWriter;
import lightwork.object.Member;
import lightwork.object.ObjectFile;
import lightwork.object.ObjectSection;
import lightwork.object.ObjectSymbol;
import lightwork.object.ObjectWriter;
import lightwork.object.Relocation;
import lightwork.object.Slice;
import lightwork.object.Term;

/** Builds a section without the assembler, which would refuse to write many of them. */
public final class Part {
  private final String name;
  private final List<Integer> flags = new ArrayList<>();
  private final List<ObjectSymbol> locals = new ArrayList<>();
  private final List<ObjectSymbol> exports = new ArrayList<>();
  private final List<Relocation> relocations = new ArrayList<>();
  private final byte[] code;

  private Part(String name, byte[] code) {
    this.name = name;
    this.code = code;
  }

  public static Part section(String name, int... bytes) {
    byte[] code = new byte[bytes.length];
    for (int i = 0; i < code.length; i++) {
      code[i] = (byte) bytes[i];
    }
    return new Part(name, code);
  }

  public static Part zeros(String name, int size) {
    return new Part(name, new byte[size]);
  }

  public static Part bss(String name, int size) {
    return zeros(name, size).flag(ObjectSection.BSS);
  }

  public static Part constant(String name) {
    return section(name).flag(ObjectSection.CONSTANT);
  }

  public Part flag(int flag) {
    flags.add(flag);
    return this;
  }

  public Part local(String symbol, int value) {
    locals.add(new ObjectSymbol(symbol, value));
    return this;
  }

  public Part export(String symbol, int value) {
    exports.add(new ObjectSymbol(symbol, value));
    return local(symbol, value);
  }

  /** Adds a relocation that is applied after the earlier ones. */
  public Part fill(int offset, Term... terms) {
    relocations.add(0, new Relocation(List.of(terms), offset));
    return this;
  }

  public Part needs(int offset, String symbol) {
    return fill(offset, Term.external(symbol));
  }

  public ObjectSection build() {
    Slice bytes = flags.contains(ObjectSection.BSS) ? Slice.EMPTY : Slice.of(code);
    return new ObjectSection(name, flags, locals, exports, relocations, code.length, bytes);
  }

  public static byte[] object(Part... parts) {
    return ObjectWriter.write(new ObjectFile(Stream.of(parts).map(Part::build).toList())).toArray();
  }

  public static Member member(String name, byte[] content) {
    return new Member(name, Slice.of(content));
  }

  public static byte[] archive(Member... members) {
    return ArchiveWriter.write(new ArchiveFile(List.of(members))).toArray();
  }
}
