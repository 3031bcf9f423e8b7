package lightwork.asm;

import lightwork.link.Workspace;
import lightwork.text.Utf8;

/** Sources for tests, written on one line with {@code " / "} between their lines. */
final class Sources {
  private Sources() {}

  /** A workspace with such a source as main.asm. */
  static Workspace main(String source) {
    return new Workspace().put("main.asm", lines(source));
  }

  static String lines(String source) {
    return Utf8.toBytes(source).replace(" / ", "\n") + "\n";
  }

  /** The bytes of a source in the raw format, in hexadecimal. Named warnings are off. */
  static String raw(String source) {
    return main(source).succeed("lwasm -r -Wno-all -o out.bin main.asm").hex("out.bin");
  }
}
