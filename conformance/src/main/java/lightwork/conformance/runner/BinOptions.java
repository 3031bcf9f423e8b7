package lightwork.conformance.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.command.CommandLimits;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.ProcessImplementation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the tools are, and how long they may take. */
final class BinOptions {
  @Option(
      names = "--bin",
      paramLabel = "DIR",
      description = "the folder that holds lwasm and the other tools")
  private @Nullable Path folder;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "stop a command after this long (default: ${DEFAULT-VALUE})")
  private int seconds = CommandLimits.DEFAULT_SECONDS;

  Path folder() {
    if (folder == null) {
      throw new SuiteException("name the folder of the tools with --bin DIR; see --help");
    }
    return folder;
  }

  /** The tools, of which there is at least one. */
  ProcessImplementation open() {
    if (seconds < 1) {
      throw new SuiteException("--timeout must be at least 1");
    }
    if (!Files.isDirectory(folder())) {
      throw new SuiteException(folder() + " is not a folder");
    }
    ProcessImplementation tools =
        ProcessImplementation.in(folder(), CommandLimits.ofSeconds(seconds));
    if (Implementation.TOOLS.stream().noneMatch(tools::has)) {
      throw new SuiteException(
          "every tool is missing: %s has no executable %s"
              .formatted(folder(), String.join(", ", Implementation.TOOLS)));
    }
    return tools;
  }
}
