package lightwork.conformance.command;

import java.nio.file.Path;
import java.util.List;

/** An implementation under test: something that runs lwasm, lwlink, lwar and lwobjdump. */
@FunctionalInterface
public interface Implementation {
  /** The names of the four commands. */
  List<String> TOOLS = List.of("lwasm", "lwlink", "lwar", "lwobjdump");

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
