package lightwork.conformance.steps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cucumber.java.en.Then;
import java.util.regex.Pattern;

/** The steps that check what a file or a standard stream holds. */
public final class ContentSteps {
  private static final String FILE = "the file ";
  private static final String PLACE = "^(" + FILE + "\\S+|standard output|standard error)";
  private static final Pattern JSON_LAYOUT = Pattern.compile("(\"(?:[^\"\\\\]|\\\\.)*+\")|\\s+");

  private final Terminal terminal;
  private final TextNotation text;

  ContentSteps(Terminal terminal, TextNotation text) {
    this.terminal = terminal;
    this.text = text;
  }

  @Then(PLACE + " holds (.+)$")
  public void holds(String place, String bytes) {
    Expect.bytes(place, bytes, content(place));
  }

  @Then(PLACE + " reads `(.*)`$")
  public void readsLines(String place, String lines) {
    Expect.content(place, text.lines(lines), content(place));
  }

  @Then(PLACE + " reads:$")
  public void readsBlock(String place, String block) {
    Expect.content(place, text.block(block), content(place));
  }

  @Then(PLACE + " has the lines `(.*)`$")
  public void hasLines(String place, String lines) {
    expectWholeLines(place, text.lines(lines));
  }

  @Then(PLACE + " has the lines:$")
  public void hasBlock(String place, String block) {
    expectWholeLines(place, text.block(block));
  }

  private void expectWholeLines(String place, byte[] lines) {
    String wanted = "\n" + new String(lines, ISO_8859_1);
    expect(("\n" + characters(place)).contains(wanted), place, "lacks these lines");
  }

  @Then(PLACE + " contains `(.+)`$")
  public void contains(String place, String part) {
    expect(characters(place).contains(text.characters(part)), place, "lacks this text");
  }

  @Then(PLACE + " does not contain `(.+)`$")
  public void lacks(String place, String part) {
    expect(!characters(place).contains(text.characters(part)), place, "has this text");
  }

  /** White space between the tokens of JSON means nothing, so it is left out first. */
  @Then(PLACE + " contains the JSON `(.+)`$")
  public void containsJson(String place, String part) {
    String compact = JSON_LAYOUT.matcher(characters(place)).replaceAll("$1");
    expect(compact.contains(text.characters(part)), place, "lacks this JSON");
  }

  @Then(PLACE + " matches `(.+)`$")
  public void matches(String place, String regex) {
    expect(characters(place).matches(regex), place, "does not match");
  }

  @Then("^the file (\\S+) is unchanged$")
  public void unchanged(String name) {
    Expect.content(name, terminal.fileBefore(name), terminal.file(name));
  }

  @Then("^the file (\\S+) does not exist$")
  public void absent(String name) {
    if (terminal.hasFile(name)) {
      throw new AssertionError("the file " + name + " exists");
    }
  }

  private void expect(boolean holds, String place, String problem) {
    Expect.that(holds, place + " " + problem, content(place));
  }

  private String characters(String place) {
    return new String(content(place), ISO_8859_1);
  }

  private byte[] content(String place) {
    return switch (place) {
      case "standard output" -> terminal.messages().stdout();
      case "standard error" -> terminal.execution().stderr();
      default -> terminal.file(place.substring(FILE.length()));
    };
  }
}
