package lightwork.asm;

import lightwork.support.MemoryFolder;
import lightwork.text.Utf8;

/** Sources for tests, written on one line with {@code " / "} between their lines. */
final class Sources {
  private Sources() {}

  /** A workspace with such a source as main.asm. */
  static MemoryFolder main(String source) {
    return new MemoryFolder().put("main.asm", lines(source));
  }

  static String lines(String source) {
    return Utf8.toBytes(source).replace(" / ", "\n") + "\n";
  }
}
