package lightwork.conformance.golden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.Messages;
import lightwork.conformance.command.Scratch;
import lightwork.conformance.diff.Diff;

/** All that a golden case pins down: the verdict on each command, and the files they wrote. */
record Outcome(List<SortedSet<String>> verdicts, SortedMap<String, byte[]> files) {
  /** What lwtools did. */
  static Outcome recordedIn(CaseFiles files) {
    return new Outcome(
        CaseScript.parse(files.script()).commands().stream()
            .map(CaseScript.Command::verdict)
            .toList(),
        files.expected());
  }

  /** What an implementation does, in a scratch copy of the inputs. */
  static Outcome ofRunning(CaseFiles files, Implementation implementation) {
    List<SortedSet<String>> verdicts = new ArrayList<>();
    SortedMap<String, byte[]> written = new TreeMap<>();
    try (Scratch scratch = new Scratch()) {
      files.inputs().forEach(scratch::write);
      Map<String, byte[]> before = files.inputs();
      for (CaseScript.Command command : CaseScript.parse(files.script()).commands()) {
        Execution execution = implementation.run(command.words(), scratch.folder());
        // The case format lets a warning stand on either stream, whoever printed it.
        Messages messages = Messages.read(execution, true);
        verdicts.add(verdict(execution, messages));
        Map<String, byte[]> after = scratch.files();
        if (execution.status() == 0) {
          written.putAll(changed(before, after));
          if (messages.stdout().length > 0) {
            written.put("stdout." + verdicts.size(), messages.stdout());
          }
        }
        before = after;
      }
    }
    return new Outcome(verdicts, written);
  }

  private static SortedSet<String> verdict(Execution execution, Messages messages) {
    SortedSet<String> lines = new TreeSet<>();
    messages.errors().forEach(error -> lines.add("error " + error.place()));
    if (execution.status() == 0) {
      messages.warnings().forEach(warning -> lines.add("warning " + warning.place()));
    } else {
      lines.add(CaseScript.FAILS);
    }
    return lines;
  }

  private static Map<String, byte[]> changed(
      Map<String, byte[]> before, Map<String, byte[]> after) {
    Map<String, byte[]> changed = new TreeMap<>(after);
    changed.entrySet().removeIf(file -> Arrays.equals(file.getValue(), before.get(file.getKey())));
    return changed;
  }

  /** How another outcome departs from this one. A wrong verdict hides what follows from it. */
  List<String> differences(Outcome actual) {
    for (int i = 0; i < verdicts.size(); i++) {
      Set<String> want = verdicts.get(i);
      Set<String> got = actual.verdicts.get(i);
      boolean anyErrorsWillDo =
          want.equals(Set.of(CaseScript.FAILS)) && got.contains(CaseScript.FAILS);
      if (!want.equals(got) && !anyErrorsWillDo) {
        return List.of("command %d: expected %s, got %s".formatted(i + 1, words(want), words(got)));
      }
    }
    List<String> differences = new ArrayList<>();
    SortedSet<String> names = new TreeSet<>(files.keySet());
    names.addAll(actual.files.keySet());
    for (String name : names) {
      byte[] want = files.get(name);
      byte[] got = actual.files.get(name);
      if (want == null || got == null) {
        differences.add(name + (got == null ? ": not written" : ": written, but not expected"));
      } else if (!Arrays.equals(want, got)) {
        differences.add(name + ": " + Diff.of(want, got));
      }
    }
    return differences;
  }

  private static String words(Set<String> verdict) {
    return verdict.isEmpty() ? "success" : verdict.toString();
  }
}
