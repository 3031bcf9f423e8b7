package lightwork.object;

import java.util.List;
import lightwork.text.Text;

/** An object file, with its sections in file order; see docs/reference/object-format.md#layout. */
public record ObjectFile(List<ObjectSection> sections) {
  static final byte[] MAGIC = Text.bytes("LWOBJ16\0");

  /** Whether some bytes start as an object file does. */
  public static boolean isObject(Slice content) {
    return content.startsWith(MAGIC);
  }
}
