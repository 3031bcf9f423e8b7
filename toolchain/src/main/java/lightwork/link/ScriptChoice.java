package lightwork.link;

import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.ScriptProblem;
import lightwork.input.InputFiles;
import lightwork.link.Script.Entry;
import lightwork.object.ArchiveFile;
import lightwork.object.ObjectFile;
import lightwork.object.Slice;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.SavedText;
import lightwork.text.Text;

/** Works out the script of a link from a file or the format, and the options that change it. */
final class ScriptChoice {
  private ScriptChoice() {}

  static Script read(LinkRequest request, InputFiles files, Diagnostics diagnostics) {
    ScriptReader reader = new ScriptReader(request.format(), diagnostics);
    String path = request.script();
    int count = 0;
    for (String base : request.sectionBases()) {
      if (path == null) {
        reader.read(new ScriptLine("--section-base", ++count, sectionLine(base, diagnostics)));
      } else {
        diagnostics.add(ScriptProblem.SECTION_BASE_WITH_SCRIPT, base, path);
      }
    }
    if (path == null) {
      reader.read("", Text.bytes(request.format().builtInScript()));
    } else {
      reader.read(path, text(path, files));
    }
    Script script = reader.script();
    return script.withEntry(entry(request, script.entry()));
  }

  private static byte[] text(String path, InputFiles files) {
    Slice content = Slice.of(files.read(path));
    if (ObjectFile.isObject(content) || ArchiveFile.isArchive(content)) {
      throw new Failure(ScriptProblem.SCRIPT_IS_BINARY, path);
    }
    return SavedText.decode(content.array());
  }

  /** See docs/reference/link-scripts.md#--section-base. */
  private static String sectionLine(String base, Diagnostics diagnostics) {
    int equals = base.indexOf('=');
    ScriptLine address = new ScriptLine(equals < 0 ? "" : base.substring(equals + 1));
    address.skipBlanks();
    if (address.peek() == '$') {
      diagnostics.add(ScriptProblem.DOLLAR_ADDRESS, "in --section-base=" + base);
    }
    Bytes line = new Bytes().text("section ").text(equals < 0 ? base : base.substring(0, equals));
    return line.text(" load ").hex(address.number(), 4).toString();
  }

  private static Entry entry(LinkRequest request, Entry scripted) {
    String option = request.entry();
    if (option == null) {
      String builtIn = "the " + request.format().word() + " format";
      return request.script() == null
          ? new Entry(scripted.address(), scripted.symbol(), builtIn)
          : scripted;
    }
    ScriptLine text = new ScriptLine(option);
    return Ascii.isDigit(text.peek())
        ? new Entry(text.number(), null, "--entry")
        : new Entry(0, option, "--entry");
  }
}
