package lightwork.cli;

import java.util.ArrayList;
import java.util.List;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** The commands. */
public enum Tool {
  LWASM("[OPTION...] [FILE...]", "assemble 6809 and 6309 source"),
  LWLINK("[OPTION...] FILE...", "link object files and archives into a program"),
  LWAR("OPERATION [OPTION...] ARCHIVE [FILE...]", "keep object files in an archive"),
  LWOBJDUMP("[OPTION...] FILE", "print an object file, or disassemble one or a program"),
  LWRUN("[OPTION...] PROGRAM", "run a program on a simulated 6809 or 6309"),
  LWTEST("[OPTION...] FILE...", "run unit tests of 6809 and 6309 code");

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

  /** Every option of the tool. */
  public List<Option> options() {
    Option[] own =
        switch (this) {
          case LWASM -> AssemblerOption.values();
          case LWLINK -> LinkOption.values();
          case LWAR -> ArchiveOption.values();
          case LWOBJDUMP -> ObjdumpOption.values();
          case LWRUN -> SimulatorOption.values();
          case LWTEST -> TestOption.values();
        };
    List<Option> all = new ArrayList<>(List.of(own));
    if (sharesOptionGrammar()) {
      all.addAll(List.of(CommonOption.values()));
    }
    return all;
  }

  /** Whether it reads options as lwasm does. If not, a word that spells no option is a file. */
  public boolean sharesOptionGrammar() {
    return this != LWOBJDUMP;
  }

  Command command(Run run) {
    return switch (this) {
      case LWASM -> new AssemblerCommand(run);
      case LWLINK -> new LinkCommand(run);
      case LWAR -> new ArchiveCommand(run);
      case LWOBJDUMP -> new ObjdumpCommand(run);
      case LWRUN -> new SimulatorCommand(run);
      case LWTEST -> new TestCommand(run);
    };
  }
}
