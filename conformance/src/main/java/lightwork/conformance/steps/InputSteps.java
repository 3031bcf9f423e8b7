package lightwork.conformance.steps;

import io.cucumber.java.en.Given;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import lightwork.conformance.command.Scratch;

/** The steps that prepare the files of a scenario. */
public final class InputSteps {
  private final Scratch scratch;
  private final Terminal terminal;
  private final TextNotation text;

  InputSteps(Scratch scratch, Terminal terminal, TextNotation text) {
    this.scratch = scratch;
    this.terminal = terminal;
    this.text = text;
  }

  @Given("^the file (\\S+):$")
  public void file(String name, String content) {
    write(name, text.block(content));
  }

  @Given("^the file (\\S+) with the source `(.*)`$")
  public void fileWithSource(String name, String source) {
    write(name, text.source(source));
  }

  @Given("^the file (\\S+) with the lines `(.*)`$")
  public void fileWithLines(String name, String lines) {
    write(name, text.lines(lines));
  }

  @Given("^the file (\\S+) with the bytes (.+)$")
  @Given("^the file (\\S+) with the bytes:$")
  public void fileWithBytes(String name, String bytes) {
    write(name, new ByteNotation(text.withFolder(bytes)).bytes());
  }

  @Given("^the folder (\\S+)$")
  public void folder(String name) throws IOException {
    Files.createDirectories(scratch.folder().resolve(name));
  }

  @Given("^the standard input with the source `(.*)`$")
  public void standardInput(String source) {
    terminal.setInput(text.source(source));
  }

  @Given("^the object (\\S+)\\.o from `(.*)`$")
  public void objectFromLine(String stem, String source) {
    assembleObject(stem, text.source(source));
  }

  @Given("^the object (\\S+)\\.o from:$")
  public void objectFromBlock(String stem, String source) {
    assembleObject(stem, text.block(source));
  }

  private void assembleObject(String stem, byte[] source) {
    scratch.write(stem + ".asm", source);
    terminal.run(List.of("lwasm", "--obj", "-o", stem + ".o", stem + ".asm"));
    terminal.requireExpectedStatus();
  }

  private void write(String name, byte[] content) {
    scratch.write(text.characters(name), content);
  }
}
