package lightwork.conformance.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** What a command that ran to its end gave back. */
public record Execution(int status, byte[] stdout, byte[] stderr) {
  /** Statuses from here up stand for a signal or an internal error, not for a refusal. */
  private static final int FIRST_CRASH_STATUS = 64;

  /** Standard output, with one character for each byte. */
  public String stdoutText() {
    return new String(stdout, ISO_8859_1);
  }

  /** Standard error, with one character for each byte. */
  public String stderrText() {
    return new String(stderr, ISO_8859_1);
  }

  /** Whether the tool died or printed a stack trace, which never counts as refusing its input. */
  public boolean crashed() {
    return status < 0 || status >= FIRST_CRASH_STATUS || stderrText().contains("\n\tat ");
  }
}
