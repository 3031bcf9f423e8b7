package lightwork.host;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;

/** The machine as the native executable sees it. */
public final class NativeHost extends SystemHost {
  public NativeHost() {
    super(new NativeCalls());
  }

  /** The words of the command line, the program's own name first. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    while (!NativeText.isNull(Platform.argument(words.size()))) {
      words.add(NativeText.fromC(Platform.argument(words.size())));
    }
    return words;
  }

  public void exit(int status) {
    Platform.exit(status);
  }

  @Override
  public boolean inputIsTerminal() {
    return Platform.isTerminal(FileCalls.INPUT);
  }

  @Override
  public boolean outputIsTerminal() {
    return Platform.isTerminal(FileCalls.OUTPUT);
  }

  @Override
  public boolean errorIsTerminal() {
    return Platform.isTerminal(FileCalls.ERROR);
  }

  @Override
  public void catchInterrupt() {
    Platform.catchInterrupt();
  }

  @Override
  public boolean wasInterrupted() {
    return Platform.wasInterrupted();
  }

  @Override
  public long millis() {
    return Platform.millis();
  }

  @Override
  public @Nullable String environment(String name) {
    Address value = Platform.environment(NativeText.toC(name));
    return NativeText.isNull(value) ? null : NativeText.fromC(value);
  }

  @Override
  public String currentDirectory() {
    return NativeText.fromC(Platform.currentDirectory());
  }

  @Override
  public WallTime now() {
    int[] parts = new int[7];
    Platform.localTime(Address.ofData(parts));
    return new WallTime(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5], parts[6]);
  }
}
