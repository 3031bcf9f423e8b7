package lightwork.cli;

import java.util.List;
import lightwork.host.NativeHost;
import lightwork.text.Text;

/** The entry point of the native executable, which is the tool that it is named after. */
public final class NativeMain {
  private NativeMain() {}

  /** Ignores TeaVM's arguments, which cannot hold every byte, and reads the raw ones. */
  public static void main(String[] unused) {
    NativeHost host = new NativeHost();
    List<String> words = host.arguments();
    String path = words.remove(0);
    String name = Text.lower(path.substring(host.folderOf(path).length()));
    for (Tool tool : Tool.values()) {
      if (name.contains(tool.word())) { // Cross builds use names such as m6809-lwasm.
        words.add(0, tool.word());
        break;
      }
    }
    host.exit(Main.run(words, host));
  }
}
