package lightwork.asm.directives;

import lightwork.asm.encoding.Emitter;
import lightwork.asm.source.Statement;
import lightwork.host.Host;
import lightwork.host.WallTime;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** DTS and DTB; see docs/reference/directives.md#date-and-time. */
public final class ClockDirectives implements Handler {
  private static final String DAYS = "SunMonTueWedThuFriSat";
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  private final Statement statement;
  private final Emitter emitter;
  private final Host host;
  private @Nullable WallTime started;

  public ClockDirectives(Statement statement, Emitter emitter, Host host) {
    this.statement = statement;
    this.emitter = emitter;
    this.host = host;
  }

  @Override
  public void assemble(Directive directive) {
    if (started == null) {
      started = host.now();
    }
    WallTime now = started;
    Bytes code = emitter.begin();
    if (directive == Directive.DTB) {
      code.add(now.year() - 1900).add(now.month()).add(now.day());
      code.add(now.hour()).add(now.minute()).add(now.second());
    } else {
      code.text(DAYS.substring(3 * now.weekday(), 3 * now.weekday() + 3)).add(' ');
      code.text(MONTHS.substring(3 * now.month() - 3, 3 * now.month()));
      code.text(now.day() < 10 ? "  " : " ").decimal(now.day()).add(' ');
      code.decimal(now.hour(), 2).add(':').decimal(now.minute(), 2).add(':');
      code.decimal(now.second(), 2).add(' ').decimal(now.year(), 4);
    }
    emitter.end(statement.line());
    statement.noOperand();
  }
}
