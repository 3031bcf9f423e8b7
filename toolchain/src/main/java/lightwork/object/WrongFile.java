package lightwork.object;

import lightwork.diag.Diagnostic;
import lightwork.diag.FileProblem;
import lightwork.text.Ascii;
import lightwork.text.Bytes;
import lightwork.text.Text;

/** Explains why a file is not of the kind that was expected. */
public final class WrongFile {
  private static final int SHOWN_BYTES = 8;
  private static final int SAMPLED_BYTES = 64;

  private WrongFile() {}

  /** One of the {@code NOT_} problems, with what the file seems to be instead. */
  public static Diagnostic explain(FileProblem problem, Provenance origin, Slice content) {
    if (content.size() == 0) {
      return Diagnostic.of(problem, origin, "it is empty");
    }
    if (ArchiveFile.isArchive(content)) {
      return Diagnostic.of(problem, origin, "it is an archive")
          .help("lwar --extract writes its members to files");
    }
    if (ObjectFile.isObject(content)) {
      return Diagnostic.of(problem, origin, "it is an object file")
          .help("the archive's name comes before the files");
    }
    Bytes found = new Bytes().text("at offset 0 it has");
    for (int i = 0; i < Math.min(SHOWN_BYTES, content.size()); i++) {
      found.add(' ').hex(content.get(i), 2);
    }
    String expected =
        switch (problem) {
          case NOT_AN_OBJECT -> "LWOBJ16";
          case NOT_AN_ARCHIVE -> "LWAR1V";
          default -> "LWOBJ16 or LWAR1V";
        };
    Diagnostic wrong = Diagnostic.of(problem, origin, found + " in place of " + expected);
    if (content.startsWith(Text.bytes("!<arch>"))) {
      return wrong.help("it was made by ar; make it with lwar --create");
    }
    if (problem == FileProblem.NOT_AN_ARCHIVE) {
      return wrong;
    }
    return wrong.help(
        isText(content)
            ? "it looks like text; lwasm --obj makes an object file from source"
            : "lwasm makes an object file only with --obj");
  }

  private static boolean isText(Slice content) {
    for (int i = 0; i < Math.min(SAMPLED_BYTES, content.size()); i++) {
      int c = content.get(i);
      if (c < ' ' && c != '\n' && c != '\r' && !Ascii.isBlank(c)) {
        return false;
      }
    }
    return true;
  }
}
