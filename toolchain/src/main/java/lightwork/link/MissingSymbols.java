package lightwork.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.LinkProblem;
import lightwork.diag.SuggestionBudget;
import lightwork.object.ObjectSymbol;
import lightwork.object.PrintedNames;
import lightwork.object.Relocation;
import org.jspecify.annotations.Nullable;

/** Gathers the names that are not found, to give one error for each with its likely cause. */
final class MissingSymbols {
  private static final int MOST_USERS_SHOWN = 4;

  private static final class Missing {
    final List<String> users = new ArrayList<>(1);
    int userCount;
    boolean isEntry;
    @Nullable Instance latestUser;
    @Nullable Instance exporter;
    @Nullable Instance definer;
  }

  private final Map<String, Missing> names = new LinkedHashMap<>();

  void addEntry(String name, String source) {
    Missing missing = new Missing();
    missing.isEntry = true;
    missing.users.add(source);
    missing.userCount++;
    names.put(name, missing);
  }

  void add(String name, Instance user, Relocation relocation) {
    Missing missing = names.get(name);
    if (missing == null) {
      if (names.size() > Diagnostics.LIMIT) {
        return;
      }
      missing = new Missing();
      names.put(name, missing);
    }
    if (missing.latestUser != user && ++missing.userCount <= MOST_USERS_SHOWN) {
      missing.users.add(user.describe(relocation));
    }
    missing.latestUser = user;
  }

  void report(
      Inputs inputs, Script script, List<ObjectSymbol> sectionSymbols, Diagnostics diagnostics) {
    if (names.isEmpty()) {
      return;
    }
    List<String> known = survey(inputs, sectionSymbols);
    SuggestionBudget budget = new SuggestionBudget();
    for (Map.Entry<String, Missing> item : names.entrySet()) {
      String name = item.getKey();
      Missing missing = item.getValue();
      Diagnostic error = withUsers(name, missing);
      String cause = cause(name, missing, inputs, script);
      if (cause != null) {
        error = error.help(cause);
      } else if (budget.allows(name)) {
        error = UnseenCharacters.explain(error, PrintedNames.shown(name)).suggest(name, known);
      }
      diagnostics.add(missing.isEntry && cause == null ? error.help(entryCure(name)) : error);
    }
  }

  /** Notes who has the missing names after all, and lists the names that could have been used. */
  private List<String> survey(Inputs inputs, List<ObjectSymbol> sectionSymbols) {
    List<String> known = new ArrayList<>();
    for (Instance instance : inputs.instances()) {
      for (ObjectSymbol export : instance.section.exports()) {
        known.add(export.name());
        Missing missing = names.get(export.name());
        if (missing != null && missing.exporter == null) {
          missing.exporter = instance;
        }
      }
      for (ObjectSymbol local : instance.section.locals()) {
        Missing missing = names.get(local.name());
        if (missing != null && missing.definer == null) {
          missing.definer = instance;
        }
      }
    }
    for (ObjectSymbol symbol : sectionSymbols) {
      known.add(symbol.name());
    }
    return known;
  }

  private static Diagnostic withUsers(String name, Missing missing) {
    boolean hasBlank = name.isEmpty() || name.indexOf(' ') >= 0 || name.indexOf('\t') >= 0;
    String shown = hasBlank ? "\"" + PrintedNames.shown(name) + "\"" : PrintedNames.shown(name);
    LinkProblem problem =
        missing.isEntry ? LinkProblem.UNDEFINED_ENTRY : LinkProblem.UNDEFINED_SYMBOL;
    Diagnostic error = Diagnostic.of(problem, shown, missing.users.get(0));
    for (int i = 1; i < missing.users.size(); i++) {
      error = error.note("also needed by " + missing.users.get(i));
    }
    int more = missing.userCount - missing.users.size();
    return more == 0 ? error : error.note("and by " + more + " more");
  }

  private static @Nullable String cause(
      String name, Missing missing, Inputs inputs, Script script) {
    Instance exporter = missing.exporter;
    if (exporter != null && exporter.object.isLinked) {
      return exporter + " exports it, but is not placed; name that section in a link script";
    }
    if (exporter != null) {
      return exporter.object.origin
          + " exports it, but is not linked; refer to it from an object that is, or give it as a"
          + " file";
    }
    if (missing.definer != null) {
      return missing.definer + " defines it, but does not export it; add an EXPORT line";
    }
    return name.startsWith("s_") || name.startsWith("l_")
        ? sectionSymbolCause(name, inputs, script)
        : loadSymbolCause(name, inputs, script);
  }

  /** No built-in script has load symbols, so they are known only by how their names end. */
  private static @Nullable String loadSymbolCause(String name, Inputs inputs, Script script) {
    int start = name.indexOf('_', 1) + 1;
    Namesakes sections = start == 0 ? null : inputs.sections().get(name.substring(start));
    if (script.loadPattern() != null
        || sections == null
        || sections.placeable.isEmpty()
        || !sections.placeable.get(0).hasRunAddress) {
      return null;
    }
    return "for the address at which a section is stored, the script needs the line define"
        + " loadsympat "
        + PrintedNames.shown(name.substring(0, start))
        + "%s";
  }

  private static @Nullable String sectionSymbolCause(String name, Inputs inputs, Script script) {
    boolean isBase = name.startsWith("s_");
    String section = name.substring(2);
    Script.Pattern pattern = isBase ? script.basePattern() : script.lengthPattern();
    if (pattern == null && inputs.sections().get(section) != null) {
      return "for section symbols, the script needs the line define "
          + (isBase ? "basesympat s_%s" : "lensympat l_%s");
    }
    String made = pattern == null ? "" : pattern.symbol(section);
    if (made.startsWith(name + " ") || made.startsWith(name + "\t")) {
      return "the whole rest of a define line is the pattern; remove what follows its first word";
    }
    return made.equals(name)
        ? "a section has symbols only if it is placed, and none named "
            + PrintedNames.shown(section)
            + " is"
        : null;
  }

  private static String entryCure(String name) {
    ScriptLine text = new ScriptLine(name);
    text.word();
    if (!text.atEnd()) {
      return "the whole rest of an entry line is the name; remove what follows the first word";
    }
    text = new ScriptLine(name);
    text.take("$");
    String digits = text.rest();
    text.number();
    return text.atEnd() && !digits.isEmpty()
        ? "for an address, write 0x" + PrintedNames.shown(digits)
        : "define and export it, or name another symbol with --entry";
  }
}
