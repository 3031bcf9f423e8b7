package lightwork.cli;

import java.util.List;
import lightwork.diag.CommandProblem;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.host.Host;
import lightwork.text.Bytes;
import lightwork.text.TooLargeException;

/** Runs a command line on any host. */
public final class Main {
  /** The status after a fault of the tool itself, which must not pass for a refusal. */
  private static final int BUG_STATUS = 70;

  private Main() {}

  /**
   * Runs one tool and returns its exit status.
   *
   * @param words the tool's name and its arguments, with one byte in each character
   */
  public static int run(List<String> words, Host host) {
    String name = words.isEmpty() ? "" : words.get(0);
    Tool tool = Tool.named(name);
    Run run = new Run(tool == null ? "lightwork" : name, host);
    int status = 0;
    try {
      if (tool == null) {
        throw new Failure(CommandProblem.UNKNOWN_TOOL, "\"" + name + "\"");
      }
      status = run(tool, words.subList(1, words.size()), run);
    } catch (Failure failure) {
      run.diagnostics().add(failure);
    } catch (TooLargeException e) {
      run.diagnostics().add(new Failure(CommandProblem.OUTPUT_TOO_LARGE, Bytes.LIMIT >> 20));
    } catch (OutOfMemoryError e) {
      run.diagnostics().add(new Failure(CommandProblem.OUT_OF_MEMORY));
    } catch (RuntimeException e) {
      run.diagnostics().add(new Failure(CommandProblem.INTERNAL_ERROR, e));
      status = BUG_STATUS;
    }
    status = status == 0 && run.diagnostics().hasErrors() ? 1 : status;
    return finish(run, status);
  }

  private static int finish(Run run, int status) {
    try {
      run.finish(status != 0);
      return status;
    } catch (OutOfMemoryError e) {
      run.finishWithout(Diagnostic.of(CommandProblem.OUT_OF_MEMORY));
      return 1;
    }
  }

  private static int run(Tool tool, List<String> words, Run run) {
    Command command = tool.command(run);
    OptionReader reader = new OptionReader(words, tool);
    for (Option option = reader.next(); option != null; option = reader.next()) {
      Bytes answer = Help.answer(tool, option);
      if (answer != null) {
        run.print(answer);
        return 0;
      }
      if (option == CommonOption.WARNING) {
        run.diagnostics().choose(reader.argument());
      } else {
        command.accept(option, reader.argument());
      }
    }
    return command.run(reader.files());
  }
}
