package lightwork.asm.program;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Diagnostic;
import lightwork.diag.SourceProblem;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.StaticInit;

/**
 * The settings of docs/reference/pragmas.md, each named for the state that is not its default. A
 * set of settings is an int with their bits, so the default is 0. TablesTest fails when the bits
 * run out.
 */
@StaticInit
public enum Pragma {
  CPU_6809("6809", "6309"),
  COMPAT_6800("6800compat"),
  CONVENIENCE_6809("6809conv"),
  CONVENIENCE_6309("6309conv"),
  EMUEXT("emuext"),
  NO_INDEX0_TO_NONE("noindex0tonone", "index0tonone"),
  PC_AS_PCR("pcaspcr"),
  QRTS("qrts"),
  OPERAND_SIZE_WARNING("operandsizewarning"),
  AUTO_BRANCH_LENGTH("autobranchlength"),
  NO_FORWARD_REF_MAX("noforwardrefmax", "forwardrefmax"),
  NEW_SOURCE("newsource", "oldsource", "nooldsource", "nonewsource"),
  DOLLAR_NOT_LOCAL("dollarnotlocal", "dollarlocal", "nodollarlocal", "nodollarnotlocal"),
  SYMBOL_NO_CASE("symbolnocase", "symbolcase", "nosymbolcase", "nosymbolnocase"),
  COND_UNDEF_ZERO("condundefzero"),
  C_ESCAPES("cescapes"),
  M80_EXT("m80ext"),
  SHADOW("shadow"),
  ASM09("asm09"),
  EXPORT("export"),
  UNDEF_EXTERN("undefextern"),
  IMPORT_UNDEF_EXPORT("importundefexport"),
  NO_LIST("nolist", "list"),
  NO_LIST_CODE("nolistcode", "listcode"),
  NO_EXPAND_COND("noexpandcond", "expandcond"),
  CYCLES("c"),
  CYCLE_DETAIL("cd"),
  CYCLE_TOTAL("ct"),
  CYCLE_CLEAR("cc"),
  NO_OUTPUT("nooutput", "output"),
  TEST_MODE("testmode");

  /** One name: a pragma, and the state that the name stands for. */
  public record Setting(Pragma pragma, boolean on) {
    public int applyTo(int settings) {
      return on ? settings | pragma.bit() : settings & ~pragma.bit();
    }
  }

  private static final Pragma[] ALL = values();

  /** Names that turn it on and off, by turns. A lone one turns it off with "no" in front. */
  private final String[] names;

  private final int bit;

  Pragma(String... names) {
    this.names = names;
    bit = 1 << ordinal();
  }

  public int bit() {
    return bit;
  }

  public boolean isIn(int settings) {
    return (settings & bit) != 0;
  }

  /** The meaning of a name in any case, or null. */
  public static @Nullable Setting named(String name) {
    String lower = Text.lower(name);
    String negated = lower.startsWith("no") ? lower.substring(2) : "";
    for (Pragma pragma : ALL) {
      for (int i = 0; i < pragma.names.length; i++) {
        if (pragma.names[i].equals(lower)) {
          return new Setting(pragma, i % 2 == 0);
        }
      }
      if (pragma.names.length == 1 && pragma.names[0].equals(negated)) {
        return new Setting(pragma, false);
      }
    }
    return null;
  }

  /** The error for a name that has no meaning. */
  public static Diagnostic unknown(String name) {
    return Diagnostic.of(SourceProblem.UNKNOWN_PRAGMA, name).suggest(name, allNames());
  }

  public static List<String> allNames() {
    List<String> all = new ArrayList<>();
    for (Pragma pragma : ALL) {
      all.addAll(List.of(pragma.names));
      if (pragma.names.length == 1) {
        all.add("no" + pragma.names[0]);
      }
    }
    return all;
  }

  /** The names of a list. Commas in a row count as one; one at either end gives an empty name. */
  public static List<String> split(String list) {
    List<String> parts = new ArrayList<>();
    int at = 0;
    for (int comma = list.indexOf(','); comma >= 0; comma = list.indexOf(',', at)) {
      if (comma > at || at == 0) {
        parts.add(list.substring(at, comma));
      }
      at = comma + 1;
    }
    parts.add(list.substring(at));
    return parts;
  }
}
