package lightwork.object;

import java.util.AbstractList;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A table of symbols that has been checked, but is not decoded until it is used. Local symbols are
 * most of an object file, and a link needs those of few of the objects that it reads.
 */
final class StoredSymbols extends AbstractList<ObjectSymbol> {
  private final byte[] bytes;
  private final int start;
  private final int count;
  private volatile ObjectSymbol @Nullable [] decoded;

  StoredSymbols(byte[] bytes, int start, int count) {
    this.bytes = bytes;
    this.start = start;
    this.count = count;
  }

  @Override
  public int size() {
    return count;
  }

  @Override
  public ObjectSymbol get(int index) {
    ObjectSymbol[] symbols = decoded;
    if (symbols == null) {
      symbols = decode();
      decoded = symbols;
    }
    return symbols[index];
  }

  private ObjectSymbol[] decode() {
    ObjectSymbol[] symbols = new ObjectSymbol[count];
    int at = start;
    for (int i = 0; i < count; i++) {
      int end = at;
      while (bytes[end] != 0) {
        end++;
      }
      int value = ((bytes[end + 1] & 0xFF) << 8) | (bytes[end + 2] & 0xFF);
      symbols[i] = new ObjectSymbol(Text.of(bytes, at, end), value);
      at = end + 3;
    }
    return symbols;
  }
}
