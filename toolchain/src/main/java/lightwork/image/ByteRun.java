package lightwork.image;

/**
 * Bytes at consecutive addresses; see docs/reference/output-formats.md#bytes-space-and-runs. They
 * are part of an array that many runs may share.
 *
 * @param address the address of the first byte, which is not reduced to 16 bits
 * @param size at least 1
 */
public record ByteRun(int address, byte[] array, int start, int size) {
  /** The byte at an index, from 0 to 255. */
  public int get(int index) {
    return array[start + index] & 0xFF;
  }

  public int lastAddress() {
    return address + size - 1;
  }

  /** So many bytes from an index on, or as many as there are. */
  public ByteRun part(int index, int most) {
    return new ByteRun(address + index, array, start + index, Math.min(most, size - index));
  }

  /** The bytes from an index on, up to the next address that is a multiple of 16. */
  ByteRun row(int index) {
    return part(index, 16 - ((address + index) & 15));
  }

  int sum() {
    int sum = 0;
    for (int i = 0; i < size; i++) {
      sum += get(i);
    }
    return sum;
  }
}
