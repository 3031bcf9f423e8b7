package lightwork.conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lightwork.conformance.check.Check;
import lightwork.conformance.command.FileTree;
import lightwork.conformance.feature.Features;
import lightwork.conformance.golden.GoldenCases;

/** The suite and the builds in this checkout. Tests run in the conformance folder. */
public final class Checkout {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  public static final Path BIN = ROOT.resolve("toolchain/target/dist/bin");
  public static final Path JAR = ROOT.resolve("toolchain/target/lightwork.jar");

  private Checkout() {}

  public static List<Check> goldenCases() {
    return GoldenCases.in(ROOT.resolve("golden"));
  }

  public static List<Check> scenarios() {
    return Features.in(ROOT.resolve("features"));
  }

  public static List<Check> allChecks() {
    return Stream.concat(scenarios().stream(), goldenCases().stream()).toList();
  }

  /** A sample for tools that start slowly. */
  public static List<Check> firstOfEachArea(List<Check> checks) {
    Set<String> areas = new HashSet<>();
    return checks.stream().filter(check -> areas.add(check.area())).toList();
  }

  /** Where there is no C compiler, the build leaves scripts that start a JVM. */
  public static boolean hasNativeBuild() {
    return !new String(FileTree.readFile(BIN.resolve("lwasm")), ISO_8859_1).startsWith("#!");
  }
}
