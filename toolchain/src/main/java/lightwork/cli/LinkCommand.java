package lightwork.cli;

import java.util.ArrayList;
import java.util.List;
import lightwork.host.Outputs;
import lightwork.link.LinkDebugInfo;
import lightwork.link.LinkFormat;
import lightwork.link.LinkMap;
import lightwork.link.LinkRequest;
import lightwork.link.LinkSizes;
import lightwork.link.LinkedProgram;
import lightwork.link.Linker;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** The command lwlink. */
final class LinkCommand implements Command {
  private static final String LWTOOLS_STYLE = "lwtools";

  private final Run run;
  private final List<String> sectionBases = new ArrayList<>();
  private final List<String> libraries = new ArrayList<>();
  private final List<String> libraryPaths = new ArrayList<>();
  private LinkFormat format = LinkFormat.DECB;
  private String output = "a.out";
  private String sysroot = "/";
  private @Nullable String script;
  private @Nullable String entry;
  private @Nullable String map;
  private @Nullable String debugInfo;
  private @Nullable String sizeReport;
  private boolean inLwtoolsWords;

  LinkCommand(Run run) {
    this.run = run;
    if (!run.host().errorIsTerminal()) {
      errorFormat(LWTOOLS_STYLE);
    }
  }

  @Override
  public void accept(Option option, String argument) {
    switch ((LinkOption) option) {
      case OUTPUT -> output = argument;
      case FORMAT -> format = format(Text.lower(argument));
      case DECB -> format = LinkFormat.DECB;
      case RAW -> format = LinkFormat.RAW;
      case FLEX -> format = LinkFormat.FLEX;
      case SCRIPT -> script = argument;
      case SECTION_BASE -> sectionBases.add(argument);
      case ENTRY -> entry = argument;
      case LIBRARY -> libraries.add(argument);
      case LIBRARY_PATH -> libraryPaths.add(argument);
      case SYSROOT -> sysroot = argument;
      case MAP -> map = argument;
      case DEBUG_INFO -> debugInfo = argument;
      case SIZE_REPORT -> sizeReport = argument.isEmpty() ? Outputs.STANDARD_OUTPUT : argument;
      case ERROR_FORMAT -> errorFormat(argument);
      case DEBUG -> {}
    }
  }

  private void errorFormat(String word) {
    run.errorFormat(LinkOption.ERROR_FORMAT, word);
    inLwtoolsWords = word.equals(LWTOOLS_STYLE);
  }

  static LinkFormat format(String word) {
    Run.choice(LinkOption.FORMAT, word);
    for (LinkFormat candidate : LinkFormat.values()) {
      if (candidate.word().equals(word)) {
        return candidate;
      }
    }
    return LinkFormat.LWEX; // The only choice that is not a format's own name is lwex0.
  }

  @Override
  public int run(List<String> files) {
    run.plan(output);
    run.planReport(map);
    run.planReport(debugInfo);
    run.planReport(sizeReport);
    LinkRequest request =
        new LinkRequest(
            files, libraries, libraryPaths, sysroot, format, script, sectionBases, entry, output);
    LinkedProgram program = Linker.link(request, inLwtoolsWords, run.host(), run.diagnostics());
    if (program == null) {
      return 1;
    }
    Outputs outputs = new Outputs();
    outputs.file(output, program.output());
    if (map != null) {
      outputs.report(map, LinkMap.write(program));
    }
    if (debugInfo != null) {
      outputs.report(debugInfo, LinkDebugInfo.write(program));
    }
    if (sizeReport != null) {
      outputs.report(sizeReport, LinkSizes.report(program));
    }
    run.write(outputs, program.inputs());
    return 0;
  }
}
