package lightwork.asm.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lightwork.asm.program.Locations;
import lightwork.asm.source.SourceFiles;
import lightwork.text.Bytes;

/** The files that a program reads, as a list and as a Make rule. */
public final class Dependencies {
  private Dependencies() {}

  /** See docs/reference/lwasm-command-line.md#dependency-lists. */
  public static Bytes list(List<SourceFiles.Use> uses) {
    Bytes out = new Bytes();
    for (SourceFiles.Use use : uses) {
      if (use.isBinary()) {
        out.text(use.path()).add('\n');
      }
    }
    for (int i = uses.size() - 1; i >= 0; i--) {
      if (!uses.get(i).isBinary()) {
        out.text(uses.get(i).path()).add('\n');
      }
    }
    return out;
  }

  /** See docs/reference/lwasm-command-line.md#dependency-files. */
  public static Bytes makeRule(String target, List<SourceFiles.Use> uses) {
    Set<String> paths = new LinkedHashSet<>();
    for (SourceFiles.Use use : uses) {
      if (!use.isStandardInput()) {
        paths.add(Locations.tidy(use.path()));
      }
    }
    Bytes out = MakeNames.target(target, new Bytes());
    for (String path : paths) {
      MakeNames.prerequisite(path, out.text(" \\\n "));
    }
    out.add('\n');
    for (SourceFiles.Use use : uses) {
      String path = Locations.tidy(use.path());
      if (paths.remove(path) && !use.isInput()) {
        MakeNames.target(path, out.add('\n')).add('\n');
      }
    }
    return out;
  }
}
