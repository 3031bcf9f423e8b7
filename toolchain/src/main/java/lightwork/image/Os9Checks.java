package lightwork.image;

/** The header check and the CRC of an OS-9 module; see docs/reference/os9.md#the-crc. */
public final class Os9Checks {
  /** The first two bytes of a module. */
  public static final int SYNC = 0x87CD;

  private static final int CHECKED_HEADER_SIZE = 8;
  private static final int CRC_MASK = 0xFFFFFF;

  private Os9Checks() {}

  /** The byte that follows the eight header bytes at {@code start}. */
  public static int headerCheck(byte[] bytes, int start) {
    int check = 0xFF;
    for (int i = 0; i < CHECKED_HEADER_SIZE; i++) {
      check ^= bytes[start + i];
    }
    return check & 0xFF;
  }

  /** The 24 bits that follow some bytes, already complemented. */
  public static int crc(byte[] bytes, int start, int count) {
    int crc = CRC_MASK;
    for (int i = start; i < start + count; i++) {
      // The polynomial is x^23 + x^6 + x^5 + x + 1, so eight steps come to two shifts of the byte
      // and a constant that its parity selects. That is as quick as a table, and needs none.
      int top = ((crc >>> 16) ^ bytes[i]) & 0xFF;
      int odd = (0x6996 >> ((top ^ (top >> 4)) & 15)) & 1;
      crc = ((crc << 8) ^ (top << 1) ^ (top << 6) ^ (-odd & 0x800021)) & CRC_MASK;
    }
    return crc ^ CRC_MASK;
  }
}
