package lightwork.conformance.steps;

import java.util.List;
import java.util.Map;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.Messages;
import lightwork.conformance.command.Scratch;
import lightwork.conformance.command.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Runs the commands of one scenario and remembers the last. A command has to succeed unless a step
 * says that it fails: until then, nothing of it can be looked at and no other can be run.
 */
final class Terminal {
  static final String SOURCE = "main.asm";
  static final String OUTPUT = "out.bin";

  private final Subject subject;
  private final Scratch scratch;
  private byte[] input = new byte[0];
  private Map<String, byte[]> filesBefore = Map.of();
  private @Nullable Execution last;
  private boolean failureExpected;

  Terminal(Subject subject, Scratch scratch) {
    this.subject = subject;
    this.scratch = scratch;
  }

  void setInput(byte[] bytes) {
    input = bytes;
  }

  void run(List<String> words) {
    if (last != null) {
      requireExpectedStatus();
    }
    filesBefore = scratch.files();
    last = subject.implementation().run(words, scratch.folder(), input);
    failureExpected = false;
  }

  /** Checks that the last command failed, and allows the steps that follow to look at it. */
  void expectFailure() {
    failureExpected = true;
    if (execution().status() == 0) {
      throw new AssertionError("the command should have failed, but it succeeded");
    }
    if (execution().stderrText().contains(": internal error: ")) {
      throw new AssertionError("the tool broke down, which is not a refusal");
    }
  }

  void requireExpectedStatus() {
    execution();
  }

  Execution execution() {
    if (last == null) {
      throw new IllegalStateException("the scenario has not run a command yet");
    }
    if (last.status() != 0 && !failureExpected) {
      throw new AssertionError("the command should have succeeded, but it failed");
    }
    return last;
  }

  Messages messages() {
    return Messages.read(execution(), subject.lwtools());
  }

  boolean hasFile(String name) {
    requireExpectedStatus();
    return scratch.has(name);
  }

  byte[] file(String name) {
    if (!hasFile(name)) {
      throw new AssertionError("there is no file " + name);
    }
    return scratch.read(name);
  }

  /** What a file held before the last command. */
  byte[] fileBefore(String name) {
    byte[] content = filesBefore.get(name);
    if (content == null) {
      throw new IllegalStateException("the scenario made no file " + name);
    }
    return content;
  }
}
