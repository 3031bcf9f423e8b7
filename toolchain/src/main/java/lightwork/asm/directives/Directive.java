package lightwork.asm.directives;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.StaticInit;

/** Every directive: its family, which is the class that carries it out, and its names. */
@StaticInit
public enum Directive {
  FCB(Family.NUMBERS, "fcb", ".db", ".byte"),
  FDB(Family.NUMBERS, "fdb", ".dw", ".word"),
  FDBS(Family.NUMBERS, "fdbs"),
  FQB(Family.NUMBERS, "fqb", ".quad", ".4byte"),
  FCC(Family.STRINGS, "fcc", ".ascii", ".str"),
  FCN(Family.STRINGS, "fcn", "fcz", ".asciz", ".strz"),
  FCS(Family.STRINGS, "fcs", ".ascis", ".strs"),
  DTS(Family.CLOCK, "dts"),
  DTB(Family.CLOCK, "dtb"),
  RMB(Family.BLOCKS, "rmb", ".blkb", ".ds", ".rs"),
  RMD(Family.BLOCKS, "rmd", "rmw"),
  RMQ(Family.BLOCKS, "rmq"),
  ZMB(Family.BLOCKS, "zmb", "bsz", "fzb"),
  ZMD(Family.BLOCKS, "zmd"),
  ZMQ(Family.BLOCKS, "zmq"),
  FILL(Family.PADDING, "fill"),
  ALIGN(Family.PADDING, "align"),
  ORG(Family.ADDRESSES, "org"),
  REORG(Family.ADDRESSES, "reorg"),
  PHASE(Family.ADDRESSES, "phase"),
  DEPHASE(Family.ADDRESSES, "dephase"),
  SETDP(Family.ADDRESSES, "setdp"),
  EQU(Family.SYMBOLS, "equ", "="),
  SET(Family.SYMBOLS, "set"),
  IFNE(Family.CONDITIONS, "ifne", "if"),
  IFEQ(Family.CONDITIONS, "ifeq"),
  IFGT(Family.CONDITIONS, "ifgt"),
  IFGE(Family.CONDITIONS, "ifge"),
  IFLT(Family.CONDITIONS, "iflt"),
  IFLE(Family.CONDITIONS, "ifle"),
  IFDEF(Family.CONDITIONS, "ifdef"),
  IFNDEF(Family.CONDITIONS, "ifndef"),
  IFPRAGMA(Family.CONDITIONS, "ifpragma", "ifopt"),
  IFP1(Family.CONDITIONS, "ifp1"),
  IFP2(Family.CONDITIONS, "ifp2"),
  IFSTR(Family.CONDITIONS, "ifstr"),
  IFC(Family.CONDITIONS, "ifc"),
  IFNC(Family.CONDITIONS, "ifnc"),
  ELSE(Family.CONDITIONS, "else"),
  ENDC(Family.CONDITIONS, "endc", "endif"),
  MACRO(Family.MACROS, "macro", "macr"),
  ENDM(Family.MACROS, "endm"),
  EXITM(Family.MACROS, "exitm", "exit"),
  SETSTR(Family.STRING_VARIABLES, "setstr"),
  INCLUDESTR(Family.STRING_VARIABLES, "includestr"),
  STRUCT(Family.STRUCTURES, "struct"),
  ENDSTRUCT(Family.STRUCTURES, "endstruct", "ends"),
  PRAGMA(Family.PRAGMAS, "pragma"),
  LENIENT_PRAGMA(Family.PRAGMAS, "*pragma", "opt"),
  UNLISTED_PRAGMA(Family.PRAGMAS, "**pragma"),
  PRAGMA_PUSH(Family.PRAGMAS, "*pragmapush"),
  PRAGMA_POP(Family.PRAGMAS, "*pragmapop"),
  INCLUDE(Family.SOURCE, "include", "use", "incl", "lib"),
  END(Family.SOURCE, "end", ".end"),
  INCLUDEBIN(Family.BINARY_FILES, "includebin"),
  ERROR(Family.MESSAGES, "error"),
  WARNING(Family.MESSAGES, "warning", "msg"),
  ASSERT(Family.ASSERTIONS, "assert"),
  IGNORED(Family.MESSAGES, "nam", "ttl", "pag", "page", "spc", ".bank", ".module"),
  OS9(Family.MODULES, "os9"),
  MOD(Family.MODULES, "mod"),
  EMOD(Family.MODULES, "emod"),
  SECTION(Family.SECTIONS, "section", "sect", ".area"),
  ENDSECTION(Family.SECTIONS, "endsection", "endsect"),
  EXPORT(Family.LINKAGE, "export", ".globl"),
  IMPORT(Family.LINKAGE, "import", "extern", "external"),
  EXTDEP(Family.LINKAGE, "extdep");

  /** The groups of directives that share a class. */
  public enum Family {
    NUMBERS,
    STRINGS,
    CLOCK,
    BLOCKS,
    PADDING,
    ADDRESSES,
    SYMBOLS,
    CONDITIONS,
    MACROS,
    STRING_VARIABLES,
    STRUCTURES,
    PRAGMAS,
    SOURCE,
    BINARY_FILES,
    MESSAGES,
    ASSERTIONS,
    MODULES,
    SECTIONS,
    LINKAGE
  }

  private static final Directive[] ALL = values();

  private final Family family;
  private final String[] names;

  Directive(Family family, String... names) {
    this.family = family;
    this.names = names;
  }

  /** The directive that has a name in lower case, or null. */
  public static @Nullable Directive named(String word) {
    int hash = word.hashCode();
    for (Directive directive : ALL) {
      for (String name : directive.names) {
        if (name.hashCode() == hash && name.equals(word)) {
          return directive;
        }
      }
    }
    return null;
  }

  public Family family() {
    return family;
  }

  /** Its names, in lower case. */
  public List<String> names() {
    return List.of(names);
  }

  /** Whether it exists only under the {@code asm09} pragma. */
  public boolean needsAsm09() {
    return this == IFC || this == IFNC || this == EXITM;
  }

  /** Whether it is acted on in skipped text too. */
  public boolean countsWhenSkipped() {
    return family == Family.CONDITIONS || this == MACRO || this == ENDM;
  }

  /** Whether it is an RMB or a relative. */
  public boolean reserves() {
    return this == RMB || this == RMD || this == RMQ;
  }

  /** The bytes for each unit of a block's count. */
  int unit() {
    return this == RMD || this == ZMD ? 2 : this == RMQ || this == ZMQ ? 4 : 1;
  }
}
