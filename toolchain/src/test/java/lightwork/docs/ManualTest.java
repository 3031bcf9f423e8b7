package lightwork.docs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static lightwork.dist.Shell.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightwork.cli.Option;
import lightwork.cli.Tool;
import lightwork.diag.NamedWarning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualTest {
  private static final Set<String> NOT_SOURCES = Set.of(".git", "target", "build");
  private static final Pattern POINTER = Pattern.compile("docs/[\\w/-]+\\.(md|tsv)(#[\\w-]+)?");

  private final Map<Path, List<String>> anchors = new HashMap<>();

  @Test
  void everyLinkLeadsToAFileAndHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    List<Path> pages = files(ROOT, ".*\\.md");
    for (Path page : pages) {
      for (String link : new Page(page).links()) {
        if (!link.matches("https?://.*") && !leadsSomewhere(page, link)) {
          broken.add(ROOT.relativize(page) + ": " + link);
        }
      }
    }
    assertThat(pages).contains(ROOT.resolve("README.md"), ROOT.resolve("docs/reference/lwlink.md"));
    assertThat(broken).isEmpty();
  }

  @Test
  void everyPointerInTheCodeLeadsToAFileAndHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    int pointers = 0;
    for (Path source : files(ROOT, ".*\\.(java|c|h|sh|py|feature|1)")) {
      Matcher pointer = POINTER.matcher(Files.readString(source, ISO_8859_1));
      for (; pointer.find(); pointers++) {
        if (!leadsSomewhere(ROOT.resolve("README.md"), pointer.group())) {
          broken.add(ROOT.relativize(source) + ": " + pointer.group());
        }
      }
    }
    assertThat(pointers).isPositive();
    assertThat(broken).isEmpty();
  }

  @Test
  void theIndexNamesEveryPage() throws IOException {
    Path index = ROOT.resolve("docs/README.md");
    List<Path> linked = new Page(index).links().stream().map(index::resolveSibling).toList();
    assertThat(files(index.getParent(), "(?!README).*\\.(md|tsv)")).isSubsetOf(linked);
  }

  @ParameterizedTest
  @CsvSource({
    "LWASM, lwasm-command-line.md",
    "LWLINK, lwlink.md",
    "LWAR, lwar.md",
    "LWOBJDUMP, disassembly.md",
    "LWRUN, lwrun.md",
    "LWTEST, lwtest.md"
  })
  void everyOptionIsOnItsToolsPage(Tool tool, String page) throws IOException {
    String text = Files.readString(ROOT.resolve("docs/reference").resolve(page));
    for (Option option : tool.options()) {
      String name = option.spec().name();
      assertThat(text)
          .containsPattern(
              name.isEmpty() ? "`-" + option.spec().letter() : "`--" + name + "[`=\\[]");
    }
  }

  @Test
  void everyNamedWarningIsListedWithItsDefault() throws IOException {
    String text = Files.readString(ROOT.resolve("docs/reference/warnings.md"));
    for (NamedWarning warning : NamedWarning.values()) {
      String on = warning.isOnByDefault() ? "yes" : "`-Wall`";
      assertThat(text).contains("| `" + warning.word() + "` | " + on + " |");
    }
  }

  private boolean leadsSomewhere(Path from, String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? from : from.resolveSibling(parts[0]).normalize();
    if (!target.startsWith(ROOT) || !Files.exists(target)) {
      return false;
    }
    return parts.length == 1
        || anchors.computeIfAbsent(target, page -> new Page(page).anchors()).contains(parts[1]);
  }

  private static List<Path> files(Path folder, String namePattern) throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = entry.getFileName().toString();
        if (Files.isDirectory(entry)) {
          found.addAll(NOT_SOURCES.contains(name) ? List.of() : files(entry, namePattern));
        } else if (name.matches(namePattern)) {
          found.add(entry);
        }
      }
    }
    return found;
  }
}
