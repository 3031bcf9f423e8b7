package lightwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import lightwork.host.Host;
import lightwork.host.MemoryHost;
import lightwork.text.Text;
import org.junit.jupiter.api.Test;

class ColourTest {
  private static String errors(boolean terminal, Map<String, String> environment, String style) {
    return errors(terminal, environment, style, " oops\n");
  }

  private static String errors(
      boolean terminal, Map<String, String> environment, String style, String source) {
    MemoryHost memory = new MemoryHost().put("a.asm", Text.bytes(source));
    Host host =
        (Host)
            Proxy.newProxyInstance(
                Host.class.getClassLoader(),
                new Class<?>[] {Host.class},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "errorIsTerminal" -> terminal;
                      case "environment" -> environment.get(arguments[0]);
                      default -> method.invoke(memory, arguments);
                    });
    Main.run(List.of("lwasm", "--error-format=" + style, "a.asm"), host);
    return memory.standardError().toString();
  }

  @Test
  void aTerminalGetsTheSameTextInColour() {
    String coloured = errors(true, Map.of("NO_COLOR", ""), "lwasm");
    assertThat(coloured).startsWith("a.asm(1) : \033[1;31mERROR\033[0m : ");
    assertThat(coloured.replaceAll("\033\\[[0-9;]*m", ""))
        .isEqualTo(errors(false, Map.of(), "lwasm"));
  }

  @Test
  void onlyTheDefaultStyleOnATerminalFoldsRepeats() {
    String source = " oops\n".repeat(3);
    Map<String, String> plain = Map.of("NO_COLOR", "1");
    assertThat(errors(true, plain, "lwasm", source))
        .containsOnlyOnce("ERROR")
        .contains("2 more times");
    assertThat(errors(false, plain, "lwasm", source)).contains("a.asm(3) : ERROR");
    assertThat(errors(true, plain, "gcc", source)).contains("a.asm:3: error");
  }

  @Test
  void thereIsNoColourWhereItIsNotWanted() {
    assertThat(errors(true, Map.of("NO_COLOR", "1"), "lwasm")).startsWith("a.asm(1) : ERROR : ");
    assertThat(errors(true, Map.of("TERM", "dumb"), "lwasm")).startsWith("a.asm(1) : ERROR : ");
    assertThat(errors(true, Map.of(), "json")).startsWith("{").doesNotContain("\033");
  }
}
