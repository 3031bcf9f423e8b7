package lightwork.asm.extension;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import lightwork.asm.directives.Directive;
import lightwork.asm.directives.Handler;
import lightwork.asm.encoding.Emitter;
import lightwork.asm.operands.OperandReader;
import lightwork.asm.program.Line;
import lightwork.asm.program.Macro;
import lightwork.asm.program.TextSpan;
import lightwork.asm.sizing.Addresses;
import lightwork.asm.source.Statement;
import lightwork.asm.symbols.Name;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Symbol;
import lightwork.asm.symbols.Symbols;
import lightwork.diag.Diagnostic;
import lightwork.expr.Constant;
import lightwork.expr.Parser;
import lightwork.expr.Value;
import lightwork.image.ImageSymbol;
import lightwork.text.Ascii;
import lightwork.text.Cursor;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** The assembler as an {@link Extension} sees it, and the extension as the assembler does. */
public final class ExtensionHost {
  private static final int NOP = 0x12;

  private final Surroundings surroundings;
  private final Statement statement;
  private final OperandReader reader;
  private final Addresses addresses;
  private final Symbols symbols;
  private final Emitter emitter;
  private final Blocks blocks;
  private final List<String> words;
  private final int symbolsAtStart;
  private int origins;

  /** Joins a run before its first line, and after its {@code -D} symbols. */
  public ExtensionHost(
      Surroundings surroundings,
      Statement statement,
      OperandReader reader,
      Addresses addresses,
      Symbols symbols,
      Emitter emitter) {
    this.surroundings = surroundings;
    this.statement = statement;
    this.reader = reader;
    this.addresses = addresses;
    this.symbols = symbols;
    this.emitter = emitter;
    blocks = new Blocks(surroundings, addresses, symbols.operands());
    words = surroundings.extension().words();
    for (ImageSymbol symbol : surroundings.symbols()) {
      Name name = symbols.names().of(symbol.name());
      symbols.definitions().lend(name, symbol.value(), symbol.isCaseBlind());
    }
    symbolsAtStart = symbols.table().all().size();
  }

  // ---- For the assembler ----

  public List<String> words() {
    return words;
  }

  /** Is told of the first line before it is read. */
  public void begin(Line first) {
    blocks.open(first);
  }

  /** Assembles the statement being read, if its operation is one of the words. */
  public boolean assemble() {
    int word = words.indexOf(Text.lower(statement.operation().text()));
    if (word >= 0) {
      Cursor cursor = statement.cursor();
      cursor.reset(cursor.text(), cursor.at(), cursor.end(), true);
      surroundings.extension().assemble(word, this);
    }
    return word >= 0;
  }

  /** The program's macro that the statement being read names, if any. */
  public @Nullable Macro lentMacro() {
    byte[] text = statement.line().text();
    return surroundings.macros().get(text, statement.operationStart(), statement.operationEnd());
  }

  /** The handler of a family of directives, changed as such a source needs. */
  public Handler adapt(Directive.Family family, Handler usual) {
    return switch (family) {
      case ADDRESSES -> directive -> moveAddress(directive, usual);
      case SECTIONS, LINKAGE -> this::ignore;
      case SOURCE ->
          directive ->
              (directive == Directive.END ? (Handler) this::ignore : usual).assemble(directive);
      default -> usual;
    };
  }

  private void moveAddress(Directive directive, Handler usual) {
    Line line = statement.line();
    origins += directive == Directive.ORG || directive == Directive.REORG ? 1 : 0;
    if (directive == Directive.ORG) {
      blocks.close(line, line.order());
    }
    if (directive == Directive.REORG) {
      statement.noOperand();
      blocks.open(line);
    } else {
      usual.assemble(directive);
    }
  }

  /**
   * The source sees the program's symbols without importing them, and has no sections. An END, as
   * in a file that it includes, must not hide the tests after it.
   */
  private void ignore(Directive directive) {
    if (directive.family() == Directive.Family.LINKAGE) {
      statement.takeLabel();
    }
    statement.cursor().skipRest();
  }

  /** Is told of the last line after it has been read. */
  public void finish(Line last) {
    blocks.close(last, last.order() + 1);
    surroundings.extension().finish(this);
  }

  /** What the run has shown, once it is over. */
  public Footprint footprint(List<Line> lines, boolean hasErrors) {
    List<String> redefined = new ArrayList<>();
    for (Name name : symbols.definitions().redefinedLoans()) {
      redefined.add(name.toString());
    }
    Set<String> undefined = new LinkedHashSet<>();
    for (Name name : symbols.names().mentioned()) {
      if (!lines.isEmpty() && symbols.table().find(name, lines.get(0)) == null) {
        undefined.add(name.toString());
      }
    }
    List<Integer> numbers = new ArrayList<>();
    for (Symbol symbol : ownSymbols()) {
      if (!hasErrors && symbol.value() instanceof Constant value && !blocks.hold(value.number())) {
        numbers.add(value.number());
      }
    }
    return new Footprint(
        redefined,
        new ArrayList<>(undefined),
        hasErrors ? List.of() : blocks.sizes(),
        hasErrors ? List.of() : blocks.spansOutside(lines),
        numbers);
  }

  private List<Symbol> ownSymbols() {
    List<Symbol> all = symbols.table().all();
    return all.subList(symbolsAtStart, all.size());
  }

  // ---- For the extension ----

  /** The cursor at the operand, in which blanks may stand anywhere between terms. */
  public Cursor operand() {
    return statement.cursor();
  }

  /** Part of the line being read, by positions of the cursor. */
  public Excerpt excerpt(int start, int end) {
    return new Excerpt(TextSpan.of(statement.line(), start, end));
  }

  public Excerpt operation() {
    return excerpt(statement.operationStart(), statement.operationEnd());
  }

  /** The operation, and as much of the operand as has been read. */
  public Excerpt statement() {
    int end = operand().at();
    while (Ascii.isBlank(operand().text()[end - 1])) {
      end--;
    }
    return excerpt(statement.operationStart(), end);
  }

  public void error(Excerpt at, Diagnostic diagnostic) {
    statement.error(at.span, diagnostic);
  }

  /** Reports why the expression from a position, which a parser has just read, is not sound. */
  public void reportFault(Parser parser, int start) {
    reader.report(parser, start, OperandReader.BAD_EXPRESSION);
  }

  /** Whether the name between two positions has been defined so far. */
  public boolean isDefined(int start, int end) {
    Name name = symbols.names().of(operand().text(), start, end);
    return symbols.table().find(name, statement.line()) != null;
  }

  /** The symbol between two positions. Like the next two, it has its value once the run is over. */
  public IntSupplier symbol(int start, int end) {
    return later(start, end, reader.symbol(start, end));
  }

  /** The one of {@code * . < >} that was just read. */
  public IntSupplier special(int character) {
    return later(operand().at() - 1, operand().at(), reader.special(character));
  }

  /** The address of the line being read. */
  public IntSupplier address() {
    return later(-1, -1, addresses.real());
  }

  private IntSupplier later(int start, int end, Value value) {
    Operand operand = symbols.operands().create(statement.line(), start, end, value);
    return () -> {
      if (!operand.isConstant()) {
        symbols.operands().refresh(operand);
      }
      return operand.number();
    };
  }

  /** Gives the line one byte, so that labels before and after it differ. */
  public void addMarker() {
    emitter.begin().add(NOP);
    emitter.end(statement.line());
  }

  /** Goes on in free memory, if an ORG has led elsewhere. */
  public void returnToFreeMemory() {
    blocks.open(statement.line());
  }

  /** The number of ORG and REORG lines so far. */
  public int originCount() {
    return origins;
  }

  /** The number of symbols that the source has defined, with the label of the line being read. */
  public int labelCount() {
    return ownSymbols().size() + (statement.hasLabel() ? 1 : 0);
  }
}
