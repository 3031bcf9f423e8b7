package lightwork.conformance.steps;

import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.List;
import lightwork.conformance.command.Scratch;
import lightwork.conformance.command.ShellWords;
import org.jspecify.annotations.Nullable;

/** The steps that run a tool. */
public final class CommandSteps {
  private final Scratch scratch;
  private final Terminal terminal;
  private final TextNotation text;

  CommandSteps(Scratch scratch, Terminal terminal, TextNotation text) {
    this.scratch = scratch;
    this.terminal = terminal;
    this.text = text;
  }

  @When("^I run `(.+)`$")
  public void run(String command) {
    terminal.run(ShellWords.split(command));
  }

  @When("^I assemble `(.*)`(?: with (.*))?$")
  public void assembleLine(String source, @Nullable String options) {
    assemble(text.source(source), options);
  }

  @When("^I assemble(?: with (.*))?:$")
  public void assembleBlock(@Nullable String options, String source) {
    assemble(text.block(source), options);
  }

  /** The scenario's options come last of all options, so that they can choose another format. */
  private void assemble(byte[] source, @Nullable String options) {
    scratch.write(Terminal.SOURCE, source);
    List<String> words = new ArrayList<>(List.of("lwasm", "--raw", "-o", Terminal.OUTPUT));
    if (options != null) {
      words.addAll(ShellWords.split(options));
    }
    words.add(Terminal.SOURCE);
    terminal.run(words);
  }
}
