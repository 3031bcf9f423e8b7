package lightwork.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import lightwork.text.Bytes;
import lightwork.text.Text;
import lightwork.text.TooLargeException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The edges of the formats; the golden cases hold their ordinary use. */
class ImageFormatsTest {
  private static ByteRun run(int address, String hex) {
    byte[] bytes = HexFormat.of().parseHex("EE" + hex);
    return new ByteRun(address, bytes, 1, bytes.length - 1);
  }

  private static String hex(Bytes bytes) {
    return HexFormat.of().withUpperCase().formatHex(bytes.toArray());
  }

  @Test
  void firstRunThatFollowsOnFromTheLastIsStoredAtTheStart() {
    List<ByteRun> runs = List.of(run(0x1002, "030405"), run(0x1000, "0102"));
    assertThat(hex(MemoryImage.abs(runs))).isEqualTo("010205");
    assertThat(hex(MemoryImage.dragon(runs, 0x1001))).isEqualTo("5502100000051001AA010205");
  }

  @Test
  void eachNegativeAddressCountsAsItsLowSixteenBits() {
    Bytes image = MemoryImage.rawrel(List.of(run(-1, "0102")));
    assertThat(image.size()).isEqualTo(0x10000);
    assertThat(hex(image)).startsWith("0200").endsWith("0001");
    assertThat(hex(MemoryImage.abs(List.of(run(-3, "0102"))))).isEqualTo("0102");
  }

  @Test
  void hugeAddressIsRefusedBeforeMemoryIsTaken() {
    List<ByteRun> runs = List.of(run(Integer.MAX_VALUE, "0102"));
    assertThatThrownBy(() -> MemoryImage.rawrel(runs)).isInstanceOf(TooLargeException.class);
    assertThatThrownBy(() -> MemoryImage.dragon(runs, 0)).isInstanceOf(TooLargeException.class);
  }

  @Test
  void programWithNoBytesGivesOnlyTheFixedParts() {
    assertThat(hex(MemoryImage.dragon(List.of(), 1))).isEqualTo("5502000000000001AA");
    assertThat(BasicLoader.write(List.of(), 0).toString()).endsWith("70 END\n80 DATA -1,-1\n");
    assertThat(SRecords.write(List.of(), 1, "main.asm").size()).isZero();
    assertThat(IntelHex.write(List.of(), 1).size()).isZero();
  }

  @Test
  void rowsBreakAtMultiplesOfSixteen() {
    assertThat(HexRows.write(List.of(run(0x1A0E, "546865"))).toString())
        .isEqualTo("\r\n1A0E:54,68\r\n1A10:65");
  }

  @Test
  void recordsHaveTheirChecksums() {
    assertThat(SRecords.write(List.of(run(0x1A0C, "54686520")), 0x1A0C, "main.asm").toString())
        .isEqualTo(
            "S01A00005B6C77746F6F6C7320342E32355D206D61696E2E61736DFC\r\n"
                + "S1071A0C5468652091\r\nS5030001FB\r\nS9031A0CD6\r\n");
    assertThat(IntelHex.write(List.of(run(0x1234, "39")), 0x1234).toString())
        .isEqualTo(":011234003980\r\n:00123401FF");
  }

  @Test
  void flexCutsLongRunIntoRecords() {
    Bytes file = Flex.write(List.of(new ByteRun(0, new byte[70000], 0, 70000)));
    assertThat(file.size()).isEqualTo(70000 + 365 * 4 + 3);
  }

  @Test
  void moduleChecksHaveTheirKnownValues() {
    assertThat(Os9Checks.crc(Text.bytes("x123456789"), 1, 9)).isEqualTo(0x200FA5);
    byte[] header = HexFormat.of().parseHex("87CD000D00091181");
    assertThat(Os9Checks.headerCheck(header, 0)).isEqualTo(0x21);
  }

  @Property(seed = "9", tries = 100)
  void crcIsThatOfDividingBitByBit(@ForAll byte[] bytes) {
    int crc = 0xFFFFFF;
    for (byte b : bytes) {
      crc ^= (b & 0xFF) << 16;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc << 1) ^ ((crc & 0x800000) == 0 ? 0 : 0x1800063);
      }
    }
    assertThat(Os9Checks.crc(bytes, 0, bytes.length)).isEqualTo(crc ^ 0xFFFFFF);
  }
}
