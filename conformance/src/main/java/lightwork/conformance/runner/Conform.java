package lightwork.conformance.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.command.NoAnswerException;
import picocli.CommandLine;

/** The entry point of the runner. */
public final class Conform {
  /** The status when the suite could not run, as against 1 when it ran and something failed. */
  private static final int TROUBLE = 2;

  private Conform() {}

  /** Runs a command line, and exits with its status. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    boolean terminal = System.console() != null && !"dumb".equals(System.getenv("TERM"));
    System.exit(run(out, err, terminal, arguments));
  }

  /** Runs a command line, and returns its status. */
  public static int run(PrintWriter out, PrintWriter err, boolean terminal, String... arguments) {
    return new CommandLine(new RunCommand(out, err, terminal))
        .addSubcommand(new RecordCommand(out, err))
        .addSubcommand(new CommandLine(new CpuCommand(out)).setStopAtPositional(true))
        .setOut(out)
        .setErr(err)
        // A tag starts with the character that would otherwise name a file of arguments.
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (problem, words) -> {
              String command = problem.getCommandLine().getCommandSpec().qualifiedName();
              return complain(err, problem.getMessage() + "\nTry '" + command + " --help'.");
            })
        .setExecutionExceptionHandler((problem, line, parsed) -> complain(err, explain(problem)))
        .execute(arguments);
  }

  private static String explain(Exception problem) {
    if (problem instanceof SuiteException || problem instanceof NoAnswerException) {
      return String.valueOf(problem.getMessage());
    }
    return String.valueOf(problem instanceof UncheckedIOException ? problem.getCause() : problem);
  }

  private static int complain(PrintWriter err, String message) {
    err.println("conform: " + message);
    err.flush();
    return TROUBLE;
  }
}
