package lightwork;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.Set;
import lightwork.asm.program.Line;
import lightwork.asm.program.ReportFacts;
import lightwork.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  /** The classes that only a JVM runs. */
  private static final String JVM_ONLY =
      "lightwork\\.(api\\..*|dist\\..*|.*\\.Jvm.*|host\\.MemoryHost)";

  @ParameterizedTest
  @CsvSource({
    "text, text",
    "host, text",
    "diag, text",
    "isa, text",
    "image, text diag",
    "cpu, text isa",
    "machine, text diag isa cpu image",
    "disassembly, text isa image object",
    "expr, text diag",
    "object, text diag",
    "input, text host diag",
    "archive, text host diag input object",
    "link, text host diag input image object",
    "asm, text host diag input expr isa image object",
    "testing, text host diag input expr isa image object cpu machine asm link",
    "api, text host diag input isa image object cpu machine asm link archive testing"
  })
  void aPackageUsesOnlyThoseBeforeIt(String name, String allowed) {
    String[] packages =
        Arrays.stream((name + " " + allowed).split(" "))
            .map(p -> "lightwork." + p + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(packages[0])
        .should()
        .dependOnClassesThat(
            resideInAPackage("lightwork..")
                .and(DescribedPredicate.not(resideInAnyPackage(packages))))
        .check(PRODUCT);
  }

  @Test
  void testsKnowOnlyTheAssemblersFacade() {
    noClasses()
        .that()
        .resideInAPackage("lightwork.testing")
        .should()
        .dependOnClassesThat(
            resideInAPackage("lightwork.asm.*..")
                .and(DescribedPredicate.not(resideInAPackage("lightwork.asm.extension")))
                .and(DescribedPredicate.not(nameMatching(".*\\.program\\.(Options.*|Format)"))))
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("lightwork.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theChecksForNamedWarningsMakeNoBytes() {
    noClasses()
        .that()
        .resideInAPackage("lightwork.asm.pitfalls")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "lightwork.asm.encoding", "lightwork.asm.sizing", "lightwork.asm.output")
        .check(PRODUCT);
  }

  @Test
  void onlyTheReportsReadTheFactsThatAreKeptForThem() {
    noClasses()
        .that()
        .resideOutsideOfPackage("lightwork.asm.report")
        .should()
        .callMethod(ReportFacts.class, "holds", Line.class, int.class)
        .orShould()
        .callMethod(ReportFacts.class, "cyclesOf", Line.class)
        .orShould()
        .callMethod(ReportFacts.class, "shownBy", Line.class)
        .check(PRODUCT);
  }

  @Test
  void theCoreUsesNothingThatTheNativeBuildLacks() {
    Set<String> ofSystem = Set.of("arraycopy");
    Set<String> ofString =
        Set.of("format", "formatted", "split", "matches", "replaceAll", "getBytes", "lines");
    noClasses()
        .that()
        .haveNameNotMatching(JVM_ONLY)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..",
            "java.nio..",
            "java.time..",
            "java.util.regex..",
            "java.util.stream..",
            "java.util.concurrent..")
        .orShould()
        .callMethodWhere(
            DescribedPredicate.describe(
                "the machine is reached without a Host, or text through a pattern or locale",
                (JavaMethodCall call) ->
                    call.getTargetOwner().isEquivalentTo(System.class)
                        ? !ofSystem.contains(call.getName())
                        : call.getTargetOwner().isEquivalentTo(String.class)
                            && ofString.contains(call.getName())))
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }
}
