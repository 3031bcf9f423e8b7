package lightwork.asm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;

class BuildReportsTest {
  @Test
  void theMakeRuleNamesEachFileOnceWithAnEmptyRuleForEachInclude() {
    MemoryFolder files =
        Sources.main(" include \"my $x#1:.inc\" /  includebin a.bin /  includebin a.bin");
    files.put("my $x#1:.inc", " nop\n").put("lib/a.bin", "A");
    files.succeed("lwasm -r -Ilib --depfile=out.d -oout.bin main.asm");
    assertThat(files.hex("out.bin")).isEqualTo("12 41 41");
    assertThat(files.text("out.d"))
        .isEqualTo(
            """
            out.bin: \\
             main.asm \\
             my\\ $$x\\#1\\:.inc \\
             lib/a.bin

            my\\ $$x\\#1\\:.inc:

            lib/a.bin:
            """);
  }

  private static JsonObject debugInfo(MemoryFolder files, String options) {
    files.succeed("lwasm " + options + " --debug-info=out.json main.asm");
    return JsonParser.parseString(files.text("out.json")).getAsJsonObject();
  }

  private static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  @Test
  void debugInformationHasHiddenSymbolsAndTheRealLinesOfMacros() {
    MemoryFolder files = Sources.main(" include m.inc /  org $100 / go put 5 /  fcb 1,2 /  end go");
    files.put(
        "m.inc",
        Sources.lines(" pragma nolist / k equ 7 /  pragma list / put macro /  lda \\1,x /  endm"));
    assertThat(debugInfo(files, "-9"))
        .isEqualTo(
            json(
                """
                {format: 'lightwork-asm-debug-info', version: 1, output: 'a.out',
                 outputFormat: 'decb', entry: 256,
                 symbols: [
                  {name: 'go', value: 256, kind: 'label', local: false, listed: true,
                   file: 'main.asm', line: 3},
                  {name: 'k', value: 7, kind: 'equ', local: false, listed: false,
                   file: 'm.inc', line: 2}],
                 runs: [
                  {address: 256, size: 2, kind: 'code', cycles: 5, cyclesVary: false, cpu: '6809',
                   file: 'm.inc', line: 5, call: {file: 'main.asm', line: 3}},
                  {address: 258, size: 2, kind: 'data', file: 'main.asm', line: 4}]}
                """));
  }

  @Test
  void inAnObjectFileAddressesAreOffsetsInSections() {
    MemoryFolder files = Sources.main(" section code /  rmb 3 / x@ fcb 1 / p import / y equ p");
    JsonObject info = debugInfo(files, "--obj");
    assertThat(info.get("symbols"))
        .isEqualTo(
            json(
                """
                [{name: 'x@', value: 3, section: 'code', kind: 'label', local: true, listed: true,
                  file: 'main.asm', line: 3},
                 {name: 'y', value: null, kind: 'equ', local: false, listed: true,
                  file: 'main.asm', line: 5}]
                """));
    assertThat(info.get("runs"))
        .isEqualTo(
            json(
                "[{address: 3, size: 1, section: 'code', kind: 'data', file: 'main.asm', line: 3}]"));
  }

  @Test
  void theClockDirectivesTakeTheTimeOfTheRun() {
    MemoryFolder files = Sources.main(" dts /  dtb").succeed("lwasm -r main.asm");
    assertThat(files.text("a.out")).isEqualTo("Sat Jan  1 00:00:00 2000" + "d\1\1\0\0\0");
  }
}
