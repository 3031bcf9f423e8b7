package lightwork.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightwork.diag.CommandProblem;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.JsonRenderer;
import lightwork.diag.Repeats;
import lightwork.diag.Style;
import lightwork.diag.TextRenderer;
import lightwork.host.Host;
import lightwork.host.HostException;
import lightwork.host.Outputs;
import lightwork.host.PendingFile;
import lightwork.text.Bytes;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** What every command needs: the host, its diagnostics, and a safe way to write its files. */
final class Run {
  /** The statuses that a shell gives a command which Ctrl-C, or a closed pipe, has ended. */
  static final int INTERRUPTED_STATUS = 130;

  static final int CLOSED_PIPE_STATUS = 141;

  private static final int SHOWN_AT_ONCE = 100;

  private final String tool;
  private final Host host;
  private final Diagnostics diagnostics = new Diagnostics();
  private final List<String> planned = new ArrayList<>();
  private Style style;
  private int shown;

  Run(String tool, Host host) {
    this.tool = tool;
    this.host = host;
    style = Style.defaultFor(tool);
  }

  Host host() {
    return host;
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  /** Applies {@code --error-format}, whose choices are the names of styles in lower case. */
  void errorFormat(Option option, String word) {
    choice(option, word);
    for (Style candidate : Style.values()) {
      if (Text.lower(candidate.name()).equals(word)) {
        style = candidate;
      }
    }
  }

  /** The index of a word among an option's choices; any other word fails the run. */
  static int choice(Option option, String word) {
    OptionSpec spec = option.spec();
    int index = spec.choices().indexOf(word);
    if (index < 0) {
      String choices = Text.list(spec.choices(), "or");
      throw new Failure(
          Diagnostic.of(CommandProblem.UNKNOWN_CHOICE, "--" + spec.name(), word, choices)
              .suggest(word, spec.choices()));
    }
    return index;
  }

  /** Names a file that the run means to write, so that a failure can report it as stale. */
  void plan(String path) {
    planned.add(path);
  }

  /** Plans a report, unless it is not wanted or goes to standard output. */
  void planReport(@Nullable String path) {
    if (path != null && !path.equals(Outputs.STANDARD_OUTPUT)) {
      plan(path);
    }
  }

  /** Writes all outputs or none. No output may be one of the files that the run has read. */
  void write(Outputs outputs, List<String> inputs) {
    refuseOverwriting(outputs.paths(), inputs);
    try {
      outputs.commit(host);
    } catch (HostException e) {
      throw cannotWrite(e);
    }
    planned.clear();
  }

  /** Starts a file that is written a piece at a time. It may not be one that the run has read. */
  PendingFile create(String path, List<String> inputs) {
    refuseOverwriting(List.of(path), inputs);
    try {
      return host.create(path);
    } catch (HostException e) {
      throw cannotWrite(e);
    }
  }

  /** Fails now if a report cannot be written, which should not come to light after a long run. */
  void checkWritable(@Nullable String path, List<String> inputs) {
    if (path != null && !path.equals(Outputs.STANDARD_OUTPUT)) {
      refuseOverwriting(List.of(path), inputs);
      String folder = host.folderOf(path);
      if (host.isDirectory(path) || (!folder.isEmpty() && !host.isDirectory(folder))) {
        create(path, inputs).discard();
      }
    }
  }

  static Failure cannotWrite(HostException cause) {
    return new Failure(CommandProblem.CANNOT_WRITE, cause.path(), cause.reason());
  }

  private void refuseOverwriting(List<String> outputs, List<String> inputs) {
    Map<String, String> existing = new HashMap<>();
    for (String output : outputs) {
      String identity = host.identity(output);
      if (identity != null) {
        existing.put(identity, output);
      }
    }
    for (int i = 0; i < inputs.size() && !existing.isEmpty(); i++) {
      String output = existing.get(host.identity(inputs.get(i)));
      if (output != null) {
        planned.remove(output);
        throw new Failure(CommandProblem.OUTPUT_IS_INPUT, output, inputs.get(i));
      }
    }
  }

  void print(Bytes text) {
    Outputs outputs = new Outputs();
    outputs.print(text);
    write(outputs, List.of());
  }

  /** Shows the diagnostics on standard error. */
  void finish(boolean failed) {
    if (failed) {
      reportStaleFiles();
    }
    showDiagnostics();
  }

  /** Shows those that have not been shown yet. */
  void showDiagnostics() {
    if (shown == diagnostics.all().size()) {
      return;
    }
    List<Diagnostic> all = diagnostics.all().subList(shown, diagnostics.all().size());
    shown += all.size();
    if (style.explainsOnce()) {
      all = Repeats.thin(all, style == Style.LWASM && host.errorIsTerminal());
    }

    // In parts, as many long messages would be more than one buffer holds.
    for (int start = 0; start < all.size(); start += SHOWN_AT_ONCE) {
      host.writeError(render(all.subList(start, Math.min(all.size(), start + SHOWN_AT_ONCE))));
    }
  }

  /** Shows just the reason why the diagnostics could not be shown. */
  void finishWithout(Diagnostic reason) {
    host.writeError(render(List.of(reason)));
  }

  private Bytes render(List<Diagnostic> part) {
    return style == Style.JSON
        ? JsonRenderer.render(tool, part)
        : new TextRenderer(tool, style, wantsColour(), host.currentDirectory()).render(part);
  }

  private void reportStaleFiles() {
    List<String> stale = new ArrayList<>();
    for (String path : planned) {
      if (host.identity(path) != null && !host.isStandardStream(path) && !stale.contains(path)) {
        stale.add(path);
      }
    }
    if (!stale.isEmpty()) {
      boolean one = stale.size() == 1;
      diagnostics.add(
          CommandProblem.STALE_FILES,
          Text.list(stale, "and") + (one ? " is" : " are"),
          one ? "it" : "them");
    }
  }

  private boolean wantsColour() {
    return host.errorIsTerminal() && allowsColour();
  }

  /** Whether the environment lets a terminal have colour. */
  boolean allowsColour() {
    String refusal = host.environment("NO_COLOR");
    return (refusal == null || refusal.isEmpty()) && !"dumb".equals(host.environment("TERM"));
  }
}
