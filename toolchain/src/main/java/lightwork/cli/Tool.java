package lightwork.cli;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** The four commands. */
public enum Tool {
  LWASM("[OPTION...] [FILE...]", "assemble 6809 and 6309 source"),
  LWLINK("[OPTION...] FILE...", "link object files and archives into a program"),
  LWAR("OPERATION [OPTION...] ARCHIVE [FILE...]", "keep object files in an archive"),
  LWOBJDUMP("FILE", "print an object file");

  private final String synopsis;
  private final String summary;

  Tool(String synopsis, String summary) {
    this.synopsis = synopsis;
    this.summary = summary;
  }

  static @Nullable Tool named(String word) {
    for (Tool tool : values()) {
      if (tool.word().equals(word)) {
        return tool;
      }
    }
    return null;
  }

  /** The name of the command. */
  public String word() {
    return Text.lower(name());
  }

  public String synopsis() {
    return synopsis;
  }

  public String summary() {
    return summary;
  }

  /** Every option of the tool. A tool with none takes each word for a file. */
  public List<Option> options() {
    Option[] own =
        switch (this) {
          case LWASM -> AssemblerOption.values();
          case LWLINK -> LinkOption.values();
          case LWAR -> ArchiveOption.values();
          case LWOBJDUMP -> new Option[0];
        };
    List<Option> all = new ArrayList<>(List.of(own));
    if (this != LWOBJDUMP) {
      all.addAll(List.of(CommonOption.values()));
    }
    return all;
  }

  Command command(Run run) {
    return switch (this) {
      case LWASM -> new AssemblerCommand(run);
      case LWLINK -> new LinkCommand(run);
      case LWAR -> new ArchiveCommand(run);
      case LWOBJDUMP -> new ObjdumpCommand(run);
    };
  }
}
