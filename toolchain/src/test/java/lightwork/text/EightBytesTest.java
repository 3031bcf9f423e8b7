package lightwork.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EightBytesTest {
  @Test
  void aPieceHasItsFirstByteLowestAndNothingFromTheEndOn() {
    byte[] text = {1, 2, -1, 4, 5, 6, 7, 8, 9, 10};
    assertThat(EightBytes.load(text, 1, 10)).isEqualTo(0x090807060504FF02L);
    assertThat(EightBytes.load(text, 1, 3)).isEqualTo(0xFF02);
  }

  @Test
  void onlyCapitalsChangeCase() {
    for (int c = 0; c < 256; c++) {
      assertThat(EightBytes.lower(c * EightBytes.ONES)).isEqualTo(Ascii.lower(c) * EightBytes.ONES);
    }
  }
}
