package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.NamedWarning;
import lightwork.diag.ScriptProblem;
import lightwork.link.Script.Entry;
import lightwork.link.Script.Filter;
import lightwork.link.Script.LimitLine;
import lightwork.link.Script.Pattern;
import lightwork.link.Script.SectionLine;
import lightwork.link.Script.Step;
import lightwork.object.PrintedNames;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.NameTable;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a link script; see docs/reference/link-scripts.md#syntax. */
final class ScriptReader {
  /** See docs/reference/diagnostics.md#limits-of-the-linker-and-archiver. */
  static final int LINE_LIMIT = 1_000_000;

  private static final int HIGHEST_RUN_ADDRESS = 0xFFFF;

  private final LinkFormat format;
  private final Diagnostics diagnostics;
  private final List<Step> steps = new ArrayList<>();
  private final NameTable<byte[]> paddings = new NameTable<>();
  private @Nullable Pattern basePattern;
  private @Nullable Pattern lengthPattern;
  private @Nullable Pattern loadPattern;
  private boolean hasRunAddresses;
  private Entry entry = new Entry(0, null, "");

  ScriptReader(LinkFormat format, Diagnostics diagnostics) {
    this.format = format;
    this.diagnostics = diagnostics;
  }

  /** What has been read, without the lines that had errors. */
  Script script() {
    return new Script(
        steps, hasRunAddresses, paddings, basePattern, lengthPattern, loadPattern, entry);
  }

  void read(String file, byte[] text) {
    int at = 0;
    for (int number = 1; at < text.length; number++) {
      if (number > LINE_LIMIT) {
        throw new Failure(ScriptProblem.TOO_MANY_SCRIPT_LINES, LINE_LIMIT);
      }
      int start = at;
      while (at < text.length && !isLineEnd(text[at])) {
        at++;
      }
      int end = at;
      while (end > start && Ascii.isBlank(text[end - 1])) {
        end--;
      }
      read(new ScriptLine(file, number, Text.of(text, start, end)));
      boolean pair = at + 1 < text.length && isLineEnd(text[at + 1]) && text[at + 1] != text[at];
      at += pair ? 2 : 1;
    }
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  void read(ScriptLine line) {
    int column = line.skipBlanks();
    if (line.atCommentOrEnd()) {
      return;
    }
    String directive = line.word();
    if (column > 0) {
      diagnostics.add(error(ScriptProblem.INDENTED_DIRECTIVE, line, column, directive));
      return;
    }
    line.skipBlanks();
    switch (directive) {
      case "section" -> section(line);
      case "limit" -> limit(line);
      case "entry" -> entry(line);
      case "define" -> define(line);
      case "sectopt" -> sectionOption(line);
      case "pad" -> noEffect(line, directive, "sectopt NAME padafter adds bytes");
      case "stacksize" -> noEffect(line, directive, "remove the line");
      default -> {
        List<String> known =
            List.of("section", "limit", "entry", "define", "sectopt", "pad", "stacksize");
        diagnostics.add(
            error(ScriptProblem.UNKNOWN_SCRIPT_DIRECTIVE, line, 0, directive)
                .suggest(directive, known)
                .help("a line starts with " + Text.list(known, "or") + ", or # for a comment"));
      }
    }
  }

  private void section(ScriptLine line) {
    int column = line.column();
    String word = line.word();
    int comma = word.indexOf(',');
    String name = comma < 0 ? word : word.substring(0, comma);
    Filter filter = Filter.ANY;
    if (comma >= 0) {
      String flag = word.substring(comma + 1);
      if (!flag.equals("bss") && !flag.equals("!bss")) {
        diagnostics.add(
            error(ScriptProblem.BAD_SECTION_FLAG, line, column + comma + 1, flag)
                .suggest(flag, List.of("bss", "!bss")));
        return;
      }
      filter = flag.equals("bss") ? Filter.BSS : Filter.NOT_BSS;
    }
    line.skipBlanks();
    boolean hasRun = line.isAt("run");
    int runAddress = hasRun ? runClause(line) : -1;
    boolean downwards = line.take("high");
    if (downwards || line.take("load") || line.atEnd()) {
      steps.add(new SectionLine(name, filter, address(line), downwards, hasRun, runAddress));
      warnOfIgnoredRun(line);
    } else {
      badClause(line);
    }
  }

  /** Gives the address after {@code run}, or -1 if the run position goes on. */
  private int runClause(ScriptLine line) {
    int column = line.column();
    line.take("run");
    if (!format.holdsRunAddresses()) {
      diagnostics.add(
          Diagnostic.of(ScriptProblem.RUN_ADDRESS_IN_FORMAT, format.word())
              .at(line.at(column, "run".length())));
    }
    line.skipBlanks();
    boolean goesOn = line.atCommentOrEnd() || line.isAt("load") || line.isAt("high");
    if (goesOn) {
      needRunPosition(line, column);
    }
    hasRunAddresses = true;
    int address = goesOn ? -1 : exactAddress(line, "run", HIGHEST_RUN_ADDRESS);
    line.skipBlanks();
    if (line.atCommentOrEnd()) {
      line.skipRest();
    }
    return address;
  }

  private void needRunPosition(ScriptLine line, int column) {
    if (!hasRunAddresses) {
      diagnostics.add(about(ScriptProblem.NO_RUN_POSITION, line, column, "run"));
    }
  }

  /** Text after a {@code load} address has always been ignored, and old scripts may count on it. */
  private void warnOfIgnoredRun(ScriptLine line) {
    if (!line.take("h")) {
      line.take("H");
    }
    int column = line.skipBlanks();
    if (line.take("run")) {
      line.skipBlanks();
      if (line.atEnd() || line.take("$") || line.wholeNumber(Integer.MAX_VALUE) >= 0) {
        diagnostics.add(about(ScriptProblem.RUN_AFTER_ADDRESS, line, column, "run"));
      }
    }
  }

  private void limit(ScriptLine line) {
    int column = line.column();
    boolean isOnRunPosition = line.take("run");
    if (isOnRunPosition) {
      needRunPosition(line, column);
    }
    int start = line.skipBlanks();
    int address = exactAddress(line, "limit", Integer.MAX_VALUE);
    int width = line.column() - start;
    int rest = line.skipBlanks();
    if (address >= 0 && line.atCommentOrEnd()) {
      steps.add(new LimitLine(address, isOnRunPosition, line.at(start, width)));
    } else if (address >= 0) {
      diagnostics.add(error(ScriptProblem.TEXT_AFTER_LIMIT, line, rest, line.word()));
    }
  }

  /** Unlike the older clauses, these take nothing but a number. After an error it is -1. */
  private int exactAddress(ScriptLine line, String keyword, int most) {
    int column = line.column();
    int address = line.wholeNumber(most);
    if (address < 0) {
      String word = line.atCommentOrEnd() ? "" : line.word();
      String found = word.isEmpty() ? "" : ", not " + PrintedNames.shown(word);
      String cure = word.startsWith("$") ? "; write it without the $" : "";
      String highest = new Bytes(8).hexAtLeast(most, 4).toString();
      Diagnostic error =
          Diagnostic.of(ScriptProblem.BAD_ADDRESS, keyword, highest, found + cure)
              .at(line.at(column, word.length()));
      diagnostics.add(UnseenCharacters.explain(error, line.text()));
      line.skipRest();
    }
    return address;
  }

  private int address(ScriptLine line) {
    int column = line.skipBlanks();
    if (line.peek() == '$' && diagnostics.wants(NamedWarning.IGNORED_SETTING)) {
      diagnostics.add(about(ScriptProblem.DOLLAR_ADDRESS, line, column, line.word()));
      return 0;
    }
    return line.atEnd() ? -1 : line.number();
  }

  private void badClause(ScriptLine line) {
    int column = line.column();
    boolean isComment = line.atCommentOrEnd();
    String word = line.word();
    diagnostics.add(
        error(ScriptProblem.BAD_SECTION_CLAUSE, line, column, word)
            .suggest(word, List.of("load", "high", "run"))
            .help(
                isComment
                    ? "a comment needs a line of its own"
                    : "write section NAME [run HEX] [load HEX], or high in place of load"));
  }

  private void entry(ScriptLine line) {
    String operand = line.rest();
    int address = line.number();
    entry = new Entry(address, line.atEnd() ? null : operand, line.place());
  }

  private void define(ScriptLine line) {
    String what = line.word();
    line.skipBlanks();
    if (what.equals("basesympat")) {
      basePattern = pattern(line);
    } else if (what.equals("lensympat")) {
      lengthPattern = pattern(line);
    } else if (what.equals("loadsympat")) {
      loadPattern = pattern(line);
    }
  }

  private @Nullable Pattern pattern(ScriptLine line) {
    String text = line.text();
    String before = null;
    Bytes part = new Bytes();
    int at = line.column();
    while (at < text.length()) {
      int length = text.charAt(at) == '%' ? 2 : 1;
      if (length == 1 || text.startsWith("%%", at)) {
        part.add(text.charAt(at));
      } else if (before == null && text.startsWith("%s", at)) {
        before = part.toString();
        part.truncate(0);
      } else {
        String code = text.substring(at, Math.min(at + 2, text.length()));
        String shown = code.equals("%s") ? "a second %s" : code;
        diagnostics.add(
            Diagnostic.of(ScriptProblem.BAD_SYMBOL_PATTERN, shown).at(line.at(at, code.length())));
        return null;
      }
      at += length;
    }
    return before == null
        ? new Pattern(part.toString(), false, "")
        : new Pattern(before, true, part.toString());
  }

  private void sectionOption(ScriptLine line) {
    String name = line.word();
    int column = line.skipBlanks();
    String option = line.word();
    if (!option.equals("padafter")) {
      diagnostics.add(error(ScriptProblem.BAD_SECTION_OPTION, line, column, option));
      return;
    }
    Bytes padding = new Bytes(8);
    do {
      int start = line.skipBlanks();
      int value = line.number();
      if (line.column() == start) {
        break;
      }
      padding.add(value);
      line.skipBlanks();
    } while (line.take(","));
    paddings.put(name, padding.toArray());
  }

  private void noEffect(ScriptLine line, String directive, String cure) {
    if (diagnostics.wants(NamedWarning.IGNORED_SETTING)) {
      diagnostics.add(
          Diagnostic.of(ScriptProblem.DIRECTIVE_WITHOUT_EFFECT, directive, cure)
              .at(line.at(0, directive.length())));
    }
  }

  private static Diagnostic error(ScriptProblem problem, ScriptLine line, int column, String word) {
    return UnseenCharacters.explain(about(problem, line, column, word), line.text());
  }

  private static Diagnostic about(ScriptProblem problem, ScriptLine line, int column, String word) {
    String shown = word.isEmpty() ? "an empty word" : PrintedNames.shown(word);
    return Diagnostic.of(problem, shown).at(line.at(column, word.length()));
  }
}
