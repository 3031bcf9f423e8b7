package lightwork.disassembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lightwork.support.MemoryFolder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DisassemblyTest {
  @Property(seed = "14", tries = 300)
  void anyBytesAssembleBackToThemselves(
      @ForAll @Size(min = 1, max = 300) byte[] bytes,
      @ForAll @IntRange(max = 0xFFFF) int address,
      @ForAll boolean is6309) {
    assertRoundTrip(bytes, Math.min(address, 0x10000 - bytes.length), is6309 ? "6309" : "6809");
  }

  /** The NOPs after each let the decoder find its feet again. */
  @ParameterizedTest
  @ValueSource(strings = {"6809", "6309"})
  void soDoesEveryOpcodeAndEveryPostbyte(String cpu) {
    List<int[]> starts =
        List.of(
            new int[0],
            new int[] {0x10},
            new int[] {0x11},
            new int[] {0xA6},
            new int[] {0x10, 0xAE},
            new int[] {0x62, 0x80},
            new int[] {0x1F},
            new int[] {0x34},
            new int[] {0x37},
            new int[] {0x11, 0x30},
            new int[] {0x11, 0x3B});
    for (int[] start : starts) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (int value = 0; value < 256; value++) {
        for (int next : new int[] {0, 0x000F, 0x007F, 0x0080, 0x0F00, 0x1000, 0xF000, 0xFF80}) {
          for (int part : start) {
            bytes.write(part);
          }
          bytes.writeBytes(new byte[] {(byte) value, (byte) (next >> 8), (byte) next, 18, 18, 18});
        }
      }
      assertRoundTrip(bytes.toByteArray(), 0, cpu);
    }
  }

  private static void assertRoundTrip(byte[] bytes, int address, String cpu) {
    MemoryFolder files = new MemoryFolder().put("in", bytes);
    String load = Integer.toHexString(address);
    files.put(
        "in.asm", files.run("lwobjdump -d --cpu=" + cpu + " --load=" + load + " in").output());
    files.succeed("lwasm -Wno-all --raw --" + cpu + " -o out in.asm");
    assertThat(files.files().get("out")).isEqualTo(bytes);
  }

  @Test
  void objectsAssembleBackToOnesThatLinkTheSame() throws IOException {
    MemoryFolder files = new MemoryFolder();
    Path primes = Path.of("../examples/primes");
    for (String name : List.of("primes.inc", "lib/text.inc", "primes.link")) {
      files.put(name, Files.readAllBytes(primes.resolve(name)));
    }
    files.put(
        "odd.asm",
        """
         import main,sieve
         section code
        SMALL equ 1
        patch ldd #main-sieve
         sta patch+2
         lda <main,x
         ldb <sieve
         leax far,pcr
         lbra main+3
         fcb ~main,main/256
         fdb -sieve,(main+1)*(sieve-2),last
         section rodata
        far fdb main
        last
         section limits,constant
        TEN equ 10
        """);
    StringBuilder objects = new StringBuilder();
    for (String name :
        List.of(
            "start", "main", "sieve", "odd", "lib/putchar", "lib/putstring", "lib/putdecimal")) {
      if (!name.equals("odd")) {
        files.put(name + ".asm", Files.readAllBytes(primes.resolve(name + ".asm")));
      }
      files.succeed("lwasm -Wno-all --obj -o %s.o %s.asm".formatted(name, name));
      files.put("again.asm", files.run("lwobjdump -d " + name + ".o").output());
      files.succeed("lwasm -Wno-all --obj -o " + name + ".again again.asm");
      objects.append(' ').append(name).append(".o");
    }
    files.succeed("lwlink -s primes.link -o first" + objects);
    files.succeed("lwlink -s primes.link -o second" + objects.toString().replace(".o", ".again"));
    assertThat(files.hex("second")).isEqualTo(files.hex("first"));
  }
}
