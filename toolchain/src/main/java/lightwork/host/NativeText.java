package lightwork.host;

import org.teavm.interop.Address;

/** Strings as C has them. Natively nothing moves in memory, so an address stays good. */
final class NativeText {
  private NativeText() {}

  static Address toC(String text) {
    byte[] bytes = new byte[text.length() + 1];
    for (int i = 0; i < text.length(); i++) {
      bytes[i] = (byte) text.charAt(i);
    }
    return Address.ofData(bytes);
  }

  static boolean isNull(Address address) {
    return address.toLong() == 0;
  }

  static String fromC(Address address) {
    int length = 0;
    while (address.add(length).getByte() != 0) {
      length++;
    }
    char[] characters = new char[length];
    for (int i = 0; i < length; i++) {
      characters[i] = (char) (address.add(i).getByte() & 0xFF);
    }
    return new String(characters);
  }
}
