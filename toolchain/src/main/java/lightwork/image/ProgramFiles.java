package lightwork.image;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Failure;
import lightwork.diag.RunProblem;
import lightwork.text.Ascii;
import lightwork.text.SavedText;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the files that hold a finished program; see docs/reference/lwrun.md#programs. */
public final class ProgramFiles {
  private static final int ADDRESS_SPACE = 0x10000;
  private static final int DECB_HEADER = 5;
  private static final int DRAGON_HEADER = 9;
  private static final int SAMPLED_BYTES = 64;

  private final String path;
  private final byte[] content;

  private ProgramFiles(String path, byte[] content) {
    this.path = path;
    this.content = content;
  }

  /**
   * Reads a file in the format that its content shows. For any other text, it returns null.
   *
   * @throws Failure if it is damaged, or is neither text nor of a known format
   */
  public static @Nullable ProgramImage read(String path, byte[] content) {
    return new ProgramFiles(path, content).read();
  }

  /**
   * Takes a file as the bytes from an address on.
   *
   * @throws Failure if they do not fit
   */
  public static ProgramImage raw(String path, byte[] content, int address) {
    List<ByteRun> runs = new ArrayList<>();
    new ProgramFiles(path, content).add(runs, address, 0, content.length);
    return new ProgramImage(runs, 0);
  }

  private @Nullable ProgramImage read() {
    if (at(0) == 0x55 && at(1) == 0x02) {
      return dragon();
    }
    byte[] text = SavedText.decode(content);
    if (!isText(text) || isWholeDecb()) {
      if (at(0) == 0x00 || (at(0) == 0xFF && word(1) == 0)) {
        return decb();
      }
      throw new Failure(RunProblem.UNKNOWN_FORMAT, path, Text.dollarHex(word(0) & 0xFFFF, 4));
    }
    return HexRecords.read(path, text);
  }

  /** A short DECB file can look like UTF-16, or like text after its NULs. */
  private boolean isWholeDecb() {
    int offset = 0;
    while (at(offset) == 0x00) {
      offset += DECB_HEADER + (word(offset + 1) & 0xFFFF);
    }
    return offset > 0 && at(offset) == 0xFF;
  }

  private static boolean isText(byte[] bytes) {
    for (int i = 0; i < Math.min(SAMPLED_BYTES, bytes.length); i++) {
      int c = bytes[i] & 0xFF;
      if (c < ' ' && c != '\n' && c != '\r' && c != 0x1A && !Ascii.isBlank(c)) {
        return false;
      }
    }
    return true;
  }

  /** What follows the last block is padding, as on a disk. */
  private ProgramImage decb() {
    List<ByteRun> runs = new ArrayList<>();
    int offset = 0;
    while (true) {
      need(offset, DECB_HEADER, "a DECB file", "the header of a block");
      if (at(offset) == 0xFF) {
        return new ProgramImage(runs, word(offset + 3));
      }
      if (at(offset) != 0x00) {
        throw damaged(
            "a DECB file",
            offset,
            "a block starts with " + Text.dollarHex(at(offset), 2) + ", not $00 or $FF");
      }
      int size = word(offset + 1);
      need(offset + DECB_HEADER, size, "a DECB file", "a block of " + size + " bytes");
      add(runs, word(offset + 3), offset + DECB_HEADER, size);
      offset += DECB_HEADER + size;
    }
  }

  private ProgramImage dragon() {
    need(0, DRAGON_HEADER, "a Dragon file", "the header");
    if (at(DRAGON_HEADER - 1) != 0xAA) {
      throw damaged("a Dragon file", DRAGON_HEADER - 1, "the header does not end with $AA");
    }
    int size = word(4);
    need(DRAGON_HEADER, size, "a Dragon file", "an image of " + size + " bytes");
    List<ByteRun> runs = new ArrayList<>();
    add(runs, word(2), DRAGON_HEADER, size);
    return new ProgramImage(runs, word(6));
  }

  private void add(List<ByteRun> runs, int address, int offset, int size) {
    if (size > ADDRESS_SPACE - address) {
      throw new Failure(RunProblem.PAST_64K, path, offset, size, Text.dollarHex(address, 4));
    }
    if (size > 0) {
      runs.add(new ByteRun(address, content, offset, size));
    }
  }

  private void need(int offset, int size, String format, String part) {
    if (size > content.length - offset) {
      String where = offset == content.length ? "before " : "inside ";
      throw damaged(format, content.length, "it ends " + where + part);
    }
  }

  private Failure damaged(String format, int offset, String cause) {
    return new Failure(RunProblem.DAMAGED_BINARY, path, format, offset, cause);
  }

  private int at(int offset) {
    return offset < content.length ? content[offset] & 0xFF : -1;
  }

  private int word(int offset) {
    return at(offset) << 8 | Math.max(0, at(offset + 1));
  }
}
