package lightwork.conformance.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import io.cucumber.core.feature.FeatureParser;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.resource.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.command.FileTree;

/** Finds scenarios. */
public final class Features {
  private Features() {}

  /** Every scenario of the {@code .feature} files below a folder, by file and then by line. */
  public static List<Check> in(Path folder) {
    FeatureParser parser = new FeatureParser(UUID::randomUUID);
    Queue<StepRunner> runners = new ConcurrentLinkedQueue<>();
    List<Check> scenarios = new ArrayList<>();
    for (String name : FileTree.names(folder)) {
      if (name.endsWith(".feature")) {
        for (Pickle pickle : parse(parser, folder.resolve(name))) {
          scenarios.add(new Scenario(name, pickle, runners));
        }
      }
    }
    return scenarios;
  }

  /** What each section of the manual is about, by its number, if the folder has such a list. */
  public static Map<String, String> sectionSubjects(Path folder) {
    Path list = folder.resolve("manual-sections.txt");
    if (!Files.exists(list)) {
      return Map.of();
    }
    return new String(FileTree.readFile(list), UTF_8)
        .lines()
        .map(line -> line.split(" ", 2))
        .filter(words -> words.length == 2 && !words[0].startsWith("#"))
        .collect(toMap(words -> words[0], words -> words[1], (first, second) -> first));
  }

  private static List<Pickle> parse(FeatureParser parser, Path file) {
    try {
      return parser.parseResource(new FeatureFile(file)).map(Feature::getPickles).orElse(List.of());
    } catch (FeatureParserException e) {
      throw new SuiteException(String.valueOf(e.getMessage()));
    }
  }

  private record FeatureFile(Path file) implements Resource {
    @Override
    public URI getUri() {
      return file.toUri();
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return Files.newInputStream(file);
    }
  }
}
