package lightwork.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lightwork.cli.Tool;

/** Writes each tool's man page and completions where man, bash and zsh look for them. */
public final class ShellSupport {
  private ShellSupport() {}

  /** Takes the folder of templates, and the {@code share} folder to fill. */
  public static void main(String[] arguments) throws IOException {
    Path templates = Path.of(arguments[0]);
    Path share = Path.of(arguments[1]);
    String bash = Files.readString(templates.resolve("completion.bash"));
    for (Tool tool : Tool.values()) {
      String name = tool.word();
      String page = Files.readString(templates.resolve("man/" + name + ".1"));
      write(share.resolve("man/man1"), name + ".1", ManPage.of(tool, page));
      write(share.resolve("bash-completion/completions"), name, BashCompletion.of(tool, bash));
      write(share.resolve("zsh/site-functions"), "_" + name, ZshCompletion.of(tool));
    }
  }

  private static void write(Path folder, String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(name), text);
  }
}
