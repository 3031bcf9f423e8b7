package lightwork.cli;

import static lightwork.cli.OptionSpec.NO_LETTER;
import static lightwork.cli.OptionSpec.flag;
import static lightwork.cli.OptionSpec.required;

/** The options of lwtest; see docs/reference/lwtest.md#options. */
enum TestOption implements Option {
  CPU(SimulatorOption.CPU.spec()),
  NAME(required("name", NO_LETTER, "TEXT", "Run only the tests whose names hold TEXT")),
  JUNIT(required("junit", NO_LETTER, "FILE", "Write the results as JUnit XML")),
  COVERAGE(
      required("coverage", NO_LETTER, "FILE", "Write the lines and branches that ran, for lcov")),
  MAX_CYCLES(required("max-cycles", NO_LETTER, "N", "Fail a case after more than N cycles")),
  SAMPLES(required("samples", NO_LETTER, "N", "Run N cases of a test that has too many for all")),
  SEED(required("seed", NO_LETTER, "N", "Choose other samples and other junk")),
  ALLOW_UNSET(flag("allow-unset", NO_LETTER, "Let every test read bytes that nothing has set")),
  DEFINE(AssemblerOption.DEFINE.spec()),
  INCLUDE_DIRECTORY(AssemblerOption.INCLUDE_DIRECTORY.spec()),
  PRAGMA(AssemblerOption.PRAGMA.spec()),
  FORMAT(
      required("format", 'f', "NAME", "Build the program as for this format, decb by default")
          .oneOf("decb", "raw", "srec", "ihex", "flex", "os9")),
  OBJ(flag("obj", NO_LETTER, "Assemble each source to an object, and link them")),
  SCRIPT(LinkOption.SCRIPT.spec()),
  SECTION_BASE(LinkOption.SECTION_BASE.spec()),
  LIBRARY(LinkOption.LIBRARY.spec()),
  LIBRARY_PATH(LinkOption.LIBRARY_PATH.spec()),
  ERROR_FORMAT(AssemblerOption.ERROR_FORMAT.spec());

  private final OptionSpec spec;

  TestOption(OptionSpec spec) {
    this.spec = spec;
  }

  @Override
  public OptionSpec spec() {
    return spec;
  }
}
