package lightwork.conformance.steps;

import io.cucumber.java.en.Then;
import java.util.List;

/** The steps that look into the object file that a command wrote. */
public final class ObjectSteps {
  private final Terminal terminal;
  private final TextNotation text;

  ObjectSteps(Terminal terminal, TextNotation text) {
    this.terminal = terminal;
    this.text = text;
  }

  @Then("^the sections are `(.+)`$")
  public void sectionsAre(String names) {
    Expect.same("the sections", names, join(" ", sections().stream().map(s -> s.name).toList()));
  }

  @Then("^section (\\S+) has the contents `(.+)`$")
  public void contents(String name, String bytes) {
    Expect.bytes("section " + name, bytes, section(name).contents);
  }

  @Then("^section (\\S+) has the (flags|size|symbols|exports|relocations) `(.+)`$")
  public void part(String name, String part, String expected) {
    ExpectedSection section = section(name);
    String actual =
        switch (part) {
          case "flags" -> join(" ", section.flags);
          case "size" -> "%04X".formatted(section.size);
          case "symbols" -> join(" ", section.symbols);
          case "exports" -> join(" ", section.exports);
          default -> join(", ", section.relocations);
        };
    Expect.same("the " + part + " of " + name, text.characters(expected), actual);
  }

  private static String join(String separator, List<String> items) {
    return items.isEmpty() ? "none" : String.join(separator, items);
  }

  private ExpectedSection section(String name) {
    return sections().stream()
        .filter(section -> section.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("the object file has no section " + name));
  }

  private List<ExpectedSection> sections() {
    return ExpectedSection.readAll(terminal.file(Terminal.OUTPUT));
  }
}
