package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.LinkProblem;
import lightwork.host.HostException;
import lightwork.input.InputFiles;
import lightwork.object.Slice;
import lightwork.text.Text;

/** Finds the file that a {@code -l} option means; see docs/reference/lwlink.md#inputs. */
final class LibrarySearch {
  record Found(String path, Slice content) {}

  private final InputFiles files;
  private final List<String> folders = new ArrayList<>();

  LibrarySearch(LinkRequest request, InputFiles files) {
    this.files = files;
    for (String folder : request.libraryPaths()) {
      folders.add(folder.startsWith("=") ? join(request.sysroot(), folder.substring(1)) : folder);
    }
  }

  Found find(String library) {
    String name = library.startsWith(":") ? library.substring(1) : "lib" + library + ".a";
    List<String> unreadable = new ArrayList<>();
    for (String folder : folders) {
      String path = join(folder, name);
      try {
        return new Found(path, Slice.of(files.tryToRead(path)));
      } catch (HostException e) {
        if (e.isTooLarge()) {
          throw new Failure(files.explain(e));
        } else if (!e.isMissing()) {
          unreadable.add(files.explain(e).message());
        }
      }
    }
    Diagnostic error = Diagnostic.of(LinkProblem.LIBRARY_NOT_FOUND, name, library);
    for (String reason : unreadable) {
      error = error.note(reason);
    }
    throw new Failure(advise(error, library, name));
  }

  private Diagnostic advise(Diagnostic error, String library, String name) {
    if (folders.isEmpty()) {
      return error.help(
          "name its folder with -L; not even the current one is searched without -L.");
    }
    Diagnostic searched = error.note("it was looked for in " + Text.list(folders, "and"));
    List<String> options = new ArrayList<>();
    for (String folder : folders) {
      for (String file : files.namesIn(folder)) {
        boolean isLibrary = file.startsWith("lib") && file.endsWith(".a");
        String option = isLibrary ? "-l" + file.substring(3, file.length() - 2) : "-l:" + file;
        if (file.equals(library) || file.equals(library + ".a")) {
          return searched.help("did you mean " + option + "?");
        }
        options.add(library.startsWith(":") ? "-l:" + file : option);
      }
    }
    if (!folders.contains(".") && files.namesIn(".").contains(name)) {
      return searched.help("it is in the current folder; add -L.");
    }
    return searched.suggest("-l" + library, options);
  }

  private static String join(String folder, String name) {
    return folder.endsWith("/") ? folder + name : folder + "/" + name;
  }
}
