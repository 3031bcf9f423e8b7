package lightwork.conformance.command;

import java.nio.file.Path;
import java.util.List;

/** An implementation under test: something that runs the tools. */
@FunctionalInterface
public interface Implementation {
  /** The commands that lwtools has. */
  List<String> TOOLS = List.of("lwasm", "lwlink", "lwar", "lwobjdump");

  /** Those, and the ones that only scenarios of extensions use. */
  List<String> ALL_TOOLS = List.of("lwasm", "lwlink", "lwar", "lwobjdump", "lwrun", "lwtest");

  /**
   * Runs one command in a folder. Any number of threads may call this at once.
   *
   * @param words the tool's name, then its arguments
   * @param input all of standard input
   * @throws NoAnswerException if the tool is missing, runs too long or prints too much
   */
  Execution run(List<String> words, Path folder, byte[] input);

  /** Runs one command with nothing on standard input. */
  default Execution run(List<String> words, Path folder) {
    return run(words, folder, new byte[0]);
  }
}
