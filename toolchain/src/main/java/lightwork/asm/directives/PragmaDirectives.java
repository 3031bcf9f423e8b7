package lightwork.asm.directives;

import java.util.List;
import lightwork.asm.program.Line;
import lightwork.asm.program.Pragma;
import lightwork.asm.source.Input;
import lightwork.asm.source.Statement;

/** PRAGMA and its relatives; see docs/reference/pragmas.md#setting-pragmas. */
public final class PragmaDirectives implements Handler {
  private final Statement statement;
  private final Input input;

  public PragmaDirectives(Statement statement, Input input) {
    this.statement = statement;
    this.input = input;
  }

  @Override
  public void assemble(Directive directive) {
    List<String> names = Pragma.split(statement.cursor().word(' '));
    if (directive == Directive.PRAGMA_PUSH || directive == Directive.PRAGMA_POP) {
      saveOrRestore(names, directive == Directive.PRAGMA_PUSH);
    } else {
      set(names, directive);
    }
  }

  /** The pragmas that hide the very line that names them. */
  private static int hiding() {
    return Pragma.NO_LIST.bit() | Pragma.NO_LIST_CODE.bit();
  }

  private void set(List<String> names, Directive directive) {
    int settings = input.pragmas();
    for (String name : names) {
      Pragma.Setting setting = Pragma.named(name);
      if (setting != null) {
        settings = setting.applyTo(settings);
      } else if (directive == Directive.PRAGMA) {
        statement.error(statement.since(statement.operandStart()), Pragma.unknown(name));
        break;
      }
    }
    Line line = statement.line();
    line.addPragmas(settings & (hiding() | Pragma.CYCLE_CLEAR.bit()));
    line.addPragmas(directive == Directive.UNLISTED_PRAGMA ? Pragma.NO_LIST.bit() : 0);
    input.pragmas(settings & ~Pragma.CYCLE_CLEAR.bit());
  }

  private void saveOrRestore(List<String> names, boolean saves) {
    for (String name : names) {
      Pragma.Setting setting = Pragma.named(name);
      if (setting != null) {
        statement.line().addPragmas(setting.pragma().bit() & hiding());
        if (saves) {
          input.savedPragmas().push(setting.pragma(), input.pragmas());
        } else {
          input.pragmas(input.savedPragmas().pop(setting.pragma(), input.pragmas()));
        }
      }
    }
  }
}
