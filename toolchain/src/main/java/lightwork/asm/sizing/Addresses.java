package lightwork.asm.sizing;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Anchor;
import lightwork.asm.program.Line;
import lightwork.asm.program.Section;
import lightwork.asm.symbols.Operand;
import lightwork.asm.symbols.Resolver;
import lightwork.expr.Constant;
import lightwork.expr.Value;
import org.jspecify.annotations.Nullable;

/**
 * The counters while the source is read; see docs/reference/directives.md#addresses and
 * docs/reference/os9.md#the-two-counters.
 */
public final class Addresses {
  private final Resolver resolver;
  private final boolean hasDataCounter;
  private final Counter data = new Counter(null);
  private final List<Counter> sectionCounters = new ArrayList<>();
  private Counter code = new Counter(null);
  private @Nullable Counter phase;

  /** The code counter, set aside while a structure is defined. */
  private @Nullable Counter suspended;

  private boolean inModule;
  private int directPage;

  // The line being read.
  private @Nullable Value openSize;
  private boolean onlyData;
  private boolean onlyCode;

  // The value of . on the line before, if there is one, and where REORG goes.
  private @Nullable Anchor previousAnchor;
  private int previousOffset;
  private int structureEnd = -1;
  private @Nullable Value beforeOrg;

  /** Makes the counters; only the {@code os9} format has one for data. */
  public Addresses(Resolver resolver, boolean hasDataCounter) {
    this.resolver = resolver;
    this.hasDataCounter = hasDataCounter;
  }

  public Anchor anchor() {
    return code.anchor;
  }

  public @Nullable Section section() {
    return code.anchor.section();
  }

  /** The address of the line, ignoring PHASE. */
  public Value real() {
    return code.value();
  }

  /** The value of {@code *}. */
  public Value here() {
    return phase == null || suspended != null ? code.value() : phase.value();
  }

  /** The value of {@code .}. */
  public Value dot() {
    return hasDataCounter ? data.value() : code.value();
  }

  /** The value that a label on the line takes. */
  public Value forLabel() {
    return onlyData ? data.value() : here();
  }

  /** The page that SETDP chose. */
  public int directPage() {
    return directPage;
  }

  public void directPage(int page) {
    directPage = page;
  }

  public boolean hasDataCounter() {
    return hasDataCounter;
  }

  /** Says that the line is an RMB or a relative, which in a module moves only the data counter. */
  public void reserve() {
    onlyData = inModule;
  }

  public boolean movesOnlyData() {
    return onlyData;
  }

  /** Says that the line does not move the data counter, even outside a module. */
  public void moveOnlyCode() {
    onlyCode = true;
  }

  void leaveOpen(Value size) {
    openSize = size;
  }

  /** Gives a line its address, and moves past it. */
  public void pass(Line line) {
    line.place(code.anchor, code.offset);
    Counter dot = hasDataCounter ? data : code;
    previousAnchor = dot.anchor;
    previousOffset = dot.offset;
    if (openSize != null) {
      passOpen(line, openSize);
    } else if (onlyData) {
      data.offset += line.size();
    } else {
      int size = line.size();
      code.offset += size;
      data.offset += inModule || onlyCode ? 0 : size;
      if (phase != null) {
        phase.offset += size;
      }
    }
    openSize = null;
    onlyData = onlyCode = false;
  }

  private void passOpen(Line line, Value size) {
    (onlyData ? data : code).advance(size, line, resolver);
    if (phase != null && !onlyData) {
      phase.advance(size, line, resolver);
    }
  }

  /** Carries out an ORG; see docs/reference/directives.md#reorg for what it remembers. */
  public void org(Operand address) {
    Line line = address.line();
    resolver.makeAddress(address);
    if (previousAnchor != null) {
      boolean followsStructure = line.order() == structureEnd + 1;
      boolean isZero = followsStructure && !hasDataCounter;
      beforeOrg = isZero ? Constant.ZERO : previousAnchor.plus(previousOffset);
    }
    moveTo(resolver.storable(address.value()), line);
  }

  /** Carries out a REORG, if there is an ORG to undo. */
  public boolean reorg(Line line) {
    if (beforeOrg != null) {
      moveTo(beforeOrg, line);
    }
    return beforeOrg != null;
  }

  private void moveTo(Value address, Line line) {
    if (hasDataCounter) {
      data.set(address, line);
    }
    if (!inModule) {
      code.set(address, line);
    }
  }

  public boolean isPhased() {
    return phase != null;
  }

  /** Starts a phase at an address, or ends it for null. */
  public void phase(@Nullable Value address, Line line) {
    phase = null;
    if (address != null) {
      phase = new Counter(null);
      phase.set(resolver.storable(resolver.asAddress(address)), line);
    }
  }

  public boolean isInModule() {
    return inModule;
  }

  /** Sets the counters to 0, as MOD does before it reads its operands. */
  public void restart(Line line) {
    moveTo(Constant.ZERO, line);
  }

  public void inModule(boolean inside) {
    inModule = inside && hasDataCounter;
  }

  /** Goes on in a section, or outside all for null; see docs/reference/sections.md#addresses. */
  public void enter(@Nullable Section section) {
    if (section != null && section.index() == sectionCounters.size()) {
      sectionCounters.add(new Counter(section));
    }
    code =
        section == null || section.isConstant()
            ? new Counter(section)
            : sectionCounters.get(section.index());
  }

  /** Starts a structure definition, in which the address is 0. */
  public void suspend(Line line) {
    suspended = code;
    code = new Counter(section());
    code.set(Constant.ZERO, line);
  }

  /** Ends a structure definition at its ENDSTRUCT. */
  public void resume(Line line) {
    structureEnd = line.order();
    if (suspended != null) {
      code = suspended;
      suspended = null;
    }
  }
}
