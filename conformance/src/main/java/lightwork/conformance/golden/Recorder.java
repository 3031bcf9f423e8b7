package lightwork.conformance.golden;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Comparator.comparing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.FileTree;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.ShellWords;

/** Fills in the verdicts and the {@code expected} folder of a new case. */
public final class Recorder {
  private final Implementation source;

  /** The caller vouches that the source is lwtools. */
  public Recorder(Implementation source) {
    this.source = source;
  }

  /** Records a case, or changes nothing. Returns the names of the expected files. */
  public List<String> record(Path folder) {
    if (!Files.isRegularFile(folder.resolve(CaseScript.FILE))) {
      throw new SuiteException(folder + " has no " + CaseScript.FILE);
    }
    CaseFiles files = CaseFiles.of(FileTree.read(folder));
    if (Files.exists(folder.resolve(CaseFiles.EXPECTED))
        || !Outcome.recordedIn(files).verdicts().stream().allMatch(Set::isEmpty)) {
      throw new SuiteException(folder + " is recorded already, and a result is never replaced");
    }
    Outcome outcome = Outcome.ofRunning(files, this::runWithoutCrash);
    List<String> differences = outcome.differences(Outcome.ofRunning(files, this::runWithoutCrash));
    if (!differences.isEmpty()) {
      throw new SuiteException("a second run gave another result: " + differences.get(0));
    }
    try {
      save(folder, withVerdicts(files.script(), outcome), outcome);
    } catch (IOException e) {
      throw new SuiteException("cannot write to " + folder + ": " + e);
    }
    return List.copyOf(outcome.files().keySet());
  }

  private Execution runWithoutCrash(List<String> words, Path folder, byte[] input) {
    Execution execution = source.run(words, folder, input);
    if (execution.crashed()) {
      throw new SuiteException(
          "a crash cannot be recorded: %s ended with status %d"
              .formatted(ShellWords.join(words), execution.status()));
    }
    return execution;
  }

  private static String withVerdicts(String script, Outcome outcome) {
    Iterator<SortedSet<String>> verdicts = outcome.verdicts().iterator();
    StringBuilder text = new StringBuilder();
    for (String line : script.lines().toList()) {
      text.append(line).append('\n');
      if (line.startsWith(CaseScript.PROMPT)) {
        verdicts.next().stream()
            .sorted(comparing(verdict -> !verdict.equals(CaseScript.FAILS)))
            .forEach(verdict -> text.append(verdict).append('\n'));
      }
    }
    return text.toString();
  }

  /** Writes everything aside first, so that a full disk leaves no half of a result. */
  private static void save(Path folder, String script, Outcome outcome) throws IOException {
    Path aside = Files.createTempDirectory(folder, ".recording");
    try {
      FileTree.write(aside, CaseScript.FILE, script.getBytes(UTF_8));
      outcome.files().forEach((n, bytes) -> FileTree.write(aside, CaseFiles.EXPECTED + n, bytes));
      if (!outcome.files().isEmpty()) {
        Files.move(aside.resolve(CaseFiles.EXPECTED), folder.resolve(CaseFiles.EXPECTED));
      }
      Files.move(aside.resolve(CaseScript.FILE), folder.resolve(CaseScript.FILE), ATOMIC_MOVE);
    } finally {
      FileTree.delete(aside);
    }
  }
}
