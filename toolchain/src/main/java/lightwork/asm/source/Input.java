package lightwork.asm.source;

import java.util.List;
import lightwork.asm.program.Anchor;
import lightwork.asm.program.Limits;
import lightwork.asm.program.Line;
import lightwork.asm.program.Macro;
import lightwork.asm.program.Omissions;
import lightwork.asm.program.Options;
import lightwork.asm.program.Origin;
import lightwork.asm.program.Pragma;
import lightwork.asm.program.Scopes;
import lightwork.asm.program.Stretch;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.text.Cursor;
import lightwork.text.SavedText;
import org.jspecify.annotations.Nullable;

/** The lines of a program in the order read, each with the pragmas and scope then in force. */
public final class Input {
  private final List<String> inputs;
  private final SourceFiles files;
  private final Scopes scopes;
  private final Omissions omissions;
  private final Expansion.Store store = new Expansion.Store();
  private @Nullable Source top;
  private @Nullable Line previous;
  private @Nullable Stretch stretch;

  /** Expansions that have ended, to be used again. */
  private @Nullable Expansion spare;

  private int nextInput;
  private int pragmas;
  private int includeDepth;
  private int expansionDepth;
  private int collapsingCalls;
  private int resumedNumber;
  private long bytesRead;
  private boolean stopped;

  public Input(Options options, SourceFiles files, Scopes scopes, Omissions omissions) {
    this.omissions = omissions;
    this.files = files;
    this.scopes = scopes;
    inputs = options.inputs();
    pragmas = options.pragmas();
  }

  /** The pragmas for the next line. */
  public int pragmas() {
    return pragmas;
  }

  public void pragmas(int settings) {
    pragmas = settings;
  }

  /** The saved pragmas of the source that the latest line came from. */
  public SavedPragmas savedPragmas() {
    if (top == null) {
      return new SavedPragmas();
    }
    if (top.savedPragmas == null) {
      top.savedPragmas = new SavedPragmas();
    }
    return top.savedPragmas;
  }

  /** The next line, or null after the last. */
  public @Nullable Line next(Anchor anchor) {
    while (!stopped) {
      Source source = top;
      if (source == null) {
        openNextInput();
      } else if (source.advance()) {
        previous = lineOf(source, anchor);
        return previous;
      } else {
        finish(source);
      }
    }
    return null;
  }

  /** Opens the next file of the command line, or ends the reading if there is none. */
  public void openNextInput() {
    stopped = nextInput == inputs.size();
    if (!stopped) {
      String word = inputs.get(nextInput++);
      SourceFiles.Found file = files.input(word);
      Origin origin = new Origin(Origin.Kind.INPUT, word, file.path(), null, null);
      pushText(origin, file.content());
    }
  }

  private Line lineOf(Source source, Anchor anchor) {
    int order = previous == null ? 0 : previous.order() + 1;
    if (order == Limits.LINES) {
      throw new Failure(SourceProblem.TOO_MANY_LINES, Limits.LINES);
    }
    if (source.origin.macro() != null) {
      count(source.end - source.start);
    }
    int scope = scopes.current();
    if (stretch == null
        || resumedNumber > 0
        || !stretch.takes(source.origin, anchor, pragmas, scope)) {
      stretch =
          Stretch.from(
              source.origin, anchor, pragmas, scope, order, numberIn(source), source.index);
    }
    Line line = new Line(stretch, source.text, source.start, source.end, order);
    if (collapsingCalls > 0) {
      line.mark(Line.COLLAPSED);
    }
    return line;
  }

  /** See docs/reference/listings.md#source-names-and-line-numbers. */
  private int numberIn(Source source) {
    int resumed = resumedNumber;
    resumedNumber = 0;
    if (resumed > 0) {
      return resumed;
    }
    if (previous == null || (source.collapses && source.index == 0)) {
      return 1;
    }
    return previous.origin().isNamedAs(source.origin) ? previous.number() + 1 : 1;
  }

  private void finish(Source source) {
    pop(source);
    Line caller = source.origin.caller();
    if (caller != null) {
      resumedNumber = caller.number() + 1;
      collapsingCalls -= source.collapses ? 1 : 0;
      if (source.origin.macro() != null) {
        scopes.resume(caller.scope());
      }
    }
  }

  private void pop(Source source) {
    top = source.outer;
    includeDepth -= source.origin.kind() == Origin.Kind.INCLUDE ? 1 : 0;
    expansionDepth -= source.origin.isFile() ? 0 : 1;
    if (source instanceof Expansion expansion) {
      expansion.nextSpare = spare;
      spare = expansion;
    }
  }

  /** The files of the command line that have not been opened. */
  public List<String> laterInputs() {
    return inputs.subList(nextInput, inputs.size());
  }

  /** The size of all files and expansions so far. */
  public long bytesRead() {
    return bytesRead;
  }

  /** Ends all reading. */
  public void stop() {
    stopped = true;
  }

  /**
   * Drops the rest of an expansion, and restores nothing; see
   * docs/reference/macros.md#the-asm09-pragma.
   */
  public void exitExpansion() {
    if (top != null && !top.origin.isFile()) {
      pop(top);
    }
  }

  /** Reads a file next. */
  public void include(Line caller, String name, SourceFiles.Found file) {
    if (++includeDepth > Limits.INCLUDE_DEPTH) {
      throw new Failure(SourceProblem.INCLUDES_TOO_DEEP, Limits.INCLUDE_DEPTH);
    }
    pushText(new Origin(Origin.Kind.INCLUDE, name, file.path(), caller, null), file.content());
  }

  /** Reads the text of an INCLUDESTR next. */
  public void includeString(Line caller, byte[] text) {
    deepen();
    count(text.length);
    String path = caller.origin().path();
    push(
        new TextSource(
            new Origin(Origin.Kind.STRING, "INCLUDESTR", path, caller, null), text, omissions));
  }

  /** Reads an expansion next, with the arguments at the cursor. */
  public void call(Line caller, Macro macro, String spelling, Cursor cursor) {
    deepen();
    Origin origin = new Origin(Origin.Kind.MACRO, spelling, caller.origin().path(), caller, macro);
    Expansion expansion = spare == null ? new Expansion(origin, macro, store) : spare;
    spare = expansion.nextSpare;
    expansion.begin(origin, macro, cursor, caller.has(Pragma.ASM09));
    expansion.collapses =
        macro.isNoExpand() && !caller.has(Pragma.NO_LIST) && !caller.has(Pragma.NO_LIST_CODE);
    collapsingCalls += expansion.collapses ? 1 : 0;
    scopes.begin();
    push(expansion);
  }

  private void deepen() {
    if (++expansionDepth > Limits.EXPANSION_DEPTH) {
      throw new Failure(SourceProblem.EXPANSIONS_TOO_DEEP, Limits.EXPANSION_DEPTH);
    }
  }

  private void pushText(Origin origin, byte[] file) {
    count(file.length);
    push(new TextSource(origin, SavedText.decode(file), omissions));
  }

  private void push(Source source) {
    source.outer = top;
    top = source;
  }

  private void count(int bytes) {
    bytesRead += bytes;
    if (bytesRead > Limits.SOURCE_BYTES) {
      throw new Failure(SourceProblem.TOO_MUCH_SOURCE, Limits.SOURCE_BYTES >> 20);
    }
  }
}
