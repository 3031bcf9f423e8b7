package lightwork.conformance.command;

import java.time.Duration;

/**
 * What one command may use before it is stopped.
 *
 * @param outputBytes the most that it may print on each of its two streams
 */
public record CommandLimits(Duration time, int outputBytes) {
  public static final int DEFAULT_SECONDS = 30;
  public static final CommandLimits DEFAULT = ofSeconds(DEFAULT_SECONDS);

  /** The usual limit on output, with another on time. */
  public static CommandLimits ofSeconds(int seconds) {
    return new CommandLimits(Duration.ofSeconds(seconds), 16 << 20);
  }

  /** The failure of a tool that ran too long. */
  public NoAnswerException timeExceeded(String tool) {
    return new NoAnswerException(tool + " gave no answer in " + time.toSeconds() + " s");
  }

  /** The failure of a tool that printed too much. */
  public NoAnswerException outputExceeded(String tool) {
    return new NoAnswerException(tool + " printed more than " + outputBytes + " bytes");
  }
}
