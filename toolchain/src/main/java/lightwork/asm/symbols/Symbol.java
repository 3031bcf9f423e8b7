package lightwork.asm.symbols;

import lightwork.asm.program.Line;
import lightwork.asm.program.Section;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/** A defined symbol. For a SET symbol this is the newest version, which leads to the older ones. */
public final class Symbol {
  static final int GLOBAL = -1;

  final int scope;
  final int order;
  Name name;
  Value value;
  @Nullable Line line;
  @Nullable Section section;
  @Nullable Symbol older;

  /** The next symbol of the same family and scope; in an older version, the first version. */
  @Nullable Symbol next;

  @Nullable Memo memo;
  boolean isSet;
  boolean caseBlind;
  boolean unlisted;

  Symbol(Name name, Value value, int scope, int order) {
    this.name = name;
    this.value = value;
    this.scope = scope;
    this.order = order;
  }

  /** Makes this the next version, and keeps a copy of what it was. */
  void renew(Name newName, Value newValue) {
    Symbol copy = new Symbol(name, value, scope, order);
    copy.line = line;
    copy.section = section;
    copy.isSet = true;
    copy.unlisted = unlisted;
    copy.older = older;
    copy.next = older == null ? copy : first();
    older = copy;
    name = newName;
    value = newValue;
    memo = null;
  }

  /** The first version of a symbol of the table. */
  Symbol first() {
    return older == null || older.next == null ? this : older.next;
  }

  /** Whether its first definition comes before the line of some order. */
  boolean wasDefinedBefore(int lineOrder) {
    Line defining = first().line;
    return defining == null || defining.order() < lineOrder;
  }

  /** The name as the definition spells it. */
  public Name name() {
    return name;
  }

  /** The value as it was defined, which may hold names and open sizes. */
  public Value value() {
    return value;
  }

  /** The line that defines it; null for the command line. */
  public @Nullable Line line() {
    return line;
  }

  /** The section that it belongs to; see docs/reference/sections.md#the-section-of-a-symbol. */
  public @Nullable Section section() {
    return section;
  }

  public boolean isCaseBlind() {
    return caseBlind;
  }

  public boolean isSet() {
    return isSet;
  }

  /** Whether it was defined under {@code nolist}. */
  public boolean isUnlisted() {
    return unlisted;
  }

  public boolean isLocal() {
    return scope != GLOBAL;
  }

  public int scope() {
    return scope;
  }

  public @Nullable Symbol older() {
    return older;
  }
}
