package lightwork.image;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.Location;
import lightwork.diag.RunProblem;
import lightwork.text.Ascii;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads S-records and Intel HEX; see docs/reference/lwrun.md#programs. */
final class HexRecords {
  private static final int LONGEST_LINE = 600;

  /** The size of the address in each type of S-record; 0 where there is no such type. */
  private static final String ADDRESS_SIZES = "2234023432";

  private final String path;
  private final byte[] text;
  private final List<ByteRun> runs = new ArrayList<>();
  private int lineNumber;
  private int start;
  private int end;
  private int next;
  private int entry;
  private int dataRecords;
  private long base;

  private HexRecords(String path, byte[] text) {
    this.path = path;
    this.text = text;
  }

  /** The program, or null if the text does not start with a record. */
  static @Nullable ProgramImage read(String path, byte[] text) {
    return new HexRecords(path, text).read();
  }

  private @Nullable ProgramImage read() {
    if (!nextLine() || !looksLikeRecord()) {
      return null;
    }
    boolean isIntel = text[start] == ':';
    do {
      if (text[start] != (isIntel ? ':' : 'S')) {
        throw damaged(0, 1, "a record must start with " + (isIntel ? "a colon" : "S"));
      }
      if (isIntel) {
        intelRecord();
      } else {
        motorolaRecord();
      }
    } while (nextLine());
    return new ProgramImage(runs, entry);
  }

  /** Moves to the next line that is not blank, and leaves out the blanks around it. */
  private boolean nextLine() {
    lineNumber += lineNumber == 0 ? 1 : 0;
    for (start = next; start < text.length && isPadding(text[start]); start++) {
      boolean isHalf = text[start] == '\r' && start + 1 < text.length && text[start + 1] == '\n';
      lineNumber += isLineEnd(text[start]) && !isHalf ? 1 : 0;
    }
    next = start;
    while (next < text.length && !isLineEnd(text[next])) {
      next++;
    }
    end = next;
    while (end > start && isPadding(text[end - 1])) {
      end--;
    }
    return end > start;
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isPadding(int c) {
    return c == 0 || c == 0x1A || isLineEnd(c) || Ascii.isBlank(c);
  }

  /** No source starts with a colon, or with a long label of mostly hexadecimal digits alone. */
  private boolean looksLikeRecord() {
    int digits = 0;
    for (int i = start + 1; i < end; i++) {
      digits += Ascii.digit(text[i]) < 16 ? 1 : 0;
    }
    boolean isMostlyDigits = digits >= 5 && 10 * digits >= 9 * (end - start - 2);
    return text[start] == ':'
        ? digits > 0
        : isMostlyDigits && text[start] == 'S' && Ascii.isDigit(text[start + 1]);
  }

  private void motorolaRecord() {
    int type = end - start > 1 ? text[start + 1] - '0' : -1;
    int addressSize = type < 0 || type > 9 ? 0 : ADDRESS_SIZES.charAt(type) - '0';
    if (addressSize == 0) {
      throw damaged(0, 2, "there is no such type of record");
    }
    byte[] bytes = bytes(2, 1);
    checkSum(bytes, 0xFF);
    int size = bytes.length - 2 - addressSize;
    if (size < 0) {
      throw damaged(2, 2, "the record is too short for its address");
    }
    long address = number(bytes, 1, addressSize);
    if (type >= 7) {
      entry = in64K(address, 1);
    } else if (type >= 5 && address != (dataRecords & ((1 << (8 * addressSize)) - 1))) {
      throw damaged(4, 2 * addressSize, "it counts " + address + " records, not " + dataRecords);
    } else if (type >= 1 && type <= 3) {
      dataRecords++;
      add(address, bytes, 1 + addressSize, size);
    }
  }

  private void intelRecord() {
    byte[] bytes = bytes(1, 5);
    int type = bytes[3] & 0xFF;
    int size = bytes.length - 5;
    // In lwtools' last record, the checksum leaves out the entry address.
    if (type != 1 || bytes[bytes.length - 1] != -1) {
      checkSum(bytes, 0);
    }
    int address = (int) number(bytes, 1, 2);
    if (type == 0) {
      add(base + address, bytes, 4, size);
    } else if (type == 1) {
      entry = address == 0 ? entry : address;
    } else if ((type == 2 || type == 4) && size == 2) {
      base = number(bytes, 4, 2) << (type == 2 ? 4 : 16);
    } else if ((type == 3 || type == 5) && size == 4) {
      entry = in64K((number(bytes, 4, 2) << (type == 3 ? 4 : 16)) + number(bytes, 6, 2), 1);
    } else {
      throw damaged(7, 2, "there is no such type of record with " + size + " bytes");
    }
  }

  /** The bytes from a column on. The first counts them, apart from so many. */
  private byte[] bytes(int column, int uncounted) {
    int first = start + column;
    for (int i = first; i < end; i++) {
      if (Ascii.digit(text[i]) > 15) {
        throw damaged(i - start, 1, "this is not a hexadecimal digit");
      }
    }
    int wanted = 2 * (uncounted + (end - first < 2 ? 0 : pair(first)));
    if (end - first != wanted) {
      throw damaged(column, 2, "its length calls for " + wanted + " digits, not " + (end - first));
    }
    byte[] bytes = new byte[wanted / 2];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) pair(first + 2 * i);
    }
    return bytes;
  }

  private int pair(int at) {
    return 16 * Ascii.digit(text[at]) + Ascii.digit(text[at + 1]);
  }

  private static long number(byte[] bytes, int at, int size) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value = value << 8 | (bytes[at + i] & 0xFF);
    }
    return value;
  }

  private void checkSum(byte[] bytes, int total) {
    int right = total;
    for (int i = 0; i < bytes.length - 1; i++) {
      right -= bytes[i];
    }
    if ((byte) right != bytes[bytes.length - 1]) {
      throw damaged(end - start - 2, 2, "its checksum should be " + Text.dollarHex(right & 255, 2));
    }
  }

  private void add(long address, byte[] bytes, int from, int size) {
    if (size > 0) {
      runs.add(new ByteRun(in64K(address, size), bytes, from, size));
    }
  }

  private int in64K(long address, int size) {
    if (address + size > 0x10000) {
      throw damaged(-1, 0, "it reaches past $FFFF");
    }
    return (int) address;
  }

  private Failure damaged(int column, int width, String cause) {
    String line = Text.of(text, start, Math.min(end, start + LONGEST_LINE));
    return new Failure(
        Diagnostic.of(RunProblem.DAMAGED_RECORD, lineNumber, cause)
            .at(Location.inFile(path, lineNumber, line, column, width)));
  }
}
