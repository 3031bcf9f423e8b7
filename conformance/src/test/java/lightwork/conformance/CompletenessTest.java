package lightwork.conformance;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightwork.asm.directives.Directive;
import lightwork.asm.program.Pragma;
import lightwork.cli.Option;
import lightwork.cli.OptionSpec;
import lightwork.cli.Tool;
import lightwork.conformance.check.Check;
import lightwork.conformance.command.FileTree;
import lightwork.diag.NamedWarning;
import lightwork.isa.InstructionTable;
import org.junit.jupiter.api.Test;

/** Nothing in the manual or in the tools' own tables is without a scenario. */
class CompletenessTest {
  private static final String MANUAL_TAG = "@manual-";
  private static final Pattern RULE = Pattern.compile("(?m)^ *(Rule:.*)(?:\\R *Row: (.+))?");
  private static final Path FEATURES = Checkout.ROOT.resolve("features");
  private static final List<Check> SCENARIOS = Checkout.scenarios();
  private static final Usage USED = new Usage(SCENARIOS);

  @Test
  void everyManualSectionHasAScenario() throws IOException {
    assertCovered(manualTags(), tagsInUse());
  }

  @Test
  void everyTagIsKnown() throws IOException {
    List<String> known = new ArrayList<>(manualTags());
    known.addAll(List.of("@since-2013", "@erratum", "@correction", "@extension"));
    assertEquals(List.of(), tagsInUse().stream().filter(tag -> !known.contains(tag)).toList());
  }

  @Test
  void everyScenarioSaysWhereItComesFromAndChecksSomething() {
    List<String> faulty =
        SCENARIOS.stream()
            .filter(
                scenario ->
                    scenario.tags().stream()
                            .noneMatch(t -> t.startsWith(MANUAL_TAG) || t.equals("@since-2013"))
                        || !scenario.sources().get(0).text().contains("\nThen "))
            .map(Check::name)
            .toList();
    assertEquals(List.of(), faulty);
  }

  @Test
  void everyOptionHasAScenarioInEachSpelling() {
    List<String> spellings = new ArrayList<>();
    for (Tool tool : Tool.values()) {
      for (Option option : tool.options()) {
        OptionSpec spec = option.spec();
        if (!spec.name().isEmpty()) {
          spellings.add(tool.word() + " --" + spec.name());
        }
        if (spec.letter() != OptionSpec.NO_LETTER) {
          spellings.add(tool.word() + " -" + spec.letter());
        }
      }
    }
    assertCovered(spellings, USED.options);
  }

  @Test
  void everyDirectiveHasAScenarioUnderEachName() {
    assertCovered(
        Arrays.stream(Directive.values()).flatMap(d -> d.names().stream()).toList(),
        USED.operations);
  }

  @Test
  void everyMnemonicHasAScenario() {
    assertCovered(InstructionTable.mnemonics(), USED.operations);
  }

  @Test
  void everyPragmaAndItsNegationHaveAScenario() {
    assertCovered(Pragma.allNames(), USED.pragmas);
  }

  @Test
  void everyNamedWarningHasAScenarioThatGivesIt() {
    assertCovered(
        Arrays.stream(NamedWarning.values()).map(NamedWarning::word).toList(), USED.warnings);
  }

  @Test
  void eachRowOfTheCorrectionsHasOneRuleThatNamesIt() throws IOException {
    List<String> rows = correctedInputs();
    List<String> unclaimed = new ArrayList<>(rows);
    Path folder = FEATURES.resolve("corrections");
    for (String name : FileTree.names(folder)) {
      Matcher rule = RULE.matcher(Files.readString(folder.resolve(name)));
      while (rule.find()) {
        String where = name + ", " + rule.group(1);
        String start = rule.group(2);
        assertNotNull(start, where + ": the next line must be \"Row: \" and the start of its row");
        List<String> named = rows.stream().filter(row -> row.startsWith(start)).toList();
        assertEquals(1, named.size(), where + ": rows that start so");
        assertTrue(unclaimed.remove(named.get(0)), where + ": another rule names that row");
      }
    }
    assertEquals(List.of(), unclaimed, "rows with no rule in " + folder);
  }

  /** The rows of the corrections' tables, from their first cells on. */
  private static List<String> correctedInputs() throws IOException {
    return Files.readAllLines(Checkout.ROOT.resolve("docs/reference/corrections.md")).stream()
        .takeWhile(line -> !line.equals("## Rare differences"))
        .filter(line -> line.startsWith("| ") && !line.startsWith("| Input"))
        .map(line -> line.substring(2))
        .toList();
  }

  private static List<String> manualTags() throws IOException {
    return Files.readAllLines(FEATURES.resolve("manual-sections.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> MANUAL_TAG + line.split(" ", 2)[0])
        .toList();
  }

  private static Set<String> tagsInUse() {
    return SCENARIOS.stream().flatMap(scenario -> scenario.tags().stream()).collect(toSet());
  }

  private static void assertCovered(Collection<String> all, Set<String> used) {
    assertFalse(all.isEmpty(), "the table is empty");
    assertEquals(
        List.of(), all.stream().filter(name -> !used.contains(name)).toList(), "no scenario");
  }
}
