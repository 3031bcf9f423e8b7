package lightwork.link;

import static lightwork.support.Part.archive;
import static lightwork.support.Part.bss;
import static lightwork.support.Part.constant;
import static lightwork.support.Part.member;
import static lightwork.support.Part.section;
import static lightwork.support.Part.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import lightwork.support.MemoryFolder;
import lightwork.support.Part;
import lightwork.text.Utf8;
import org.junit.jupiter.api.Test;

class LinkDebugInfoTest {
  private final MemoryFolder files = new MemoryFolder();

  private JsonObject info(String arguments) {
    files.warnings("lwlink --debug-info=x.json " + arguments);
    return JsonParser.parseString(Utf8.toUnicode(files.text("x.json"))).getAsJsonObject();
  }

  @Test
  void givesSectionsAndSymbolsAtTheirFinalAddresses() {
    Part code = zeros("code", 4).local("\2code", 0).export("start", 1).local("loop@\00112", 2);
    files.object(
        "main.o", code.needs(0, "size").needs(2, "buffer"), constant("k").export("size", 9));
    byte[] inner = archive(member("buffer.o", Part.object(bss("bss", 8).export("buffer", 3))));
    files.put("libx.a", archive(member("inner.a", inner)));
    files.put("x.lnk", "define basesympat s_%s\nsection code load 100\nsection *\nentry start");
    String expected =
        """
        {"format": "lightwork-link-debug-info", "version": 1, "outputFormat": "decb", "entry": 257,
         "sections": [
          {"name": "k", "kind": "constant", "address": 0, "size": 0, "file": "main.o",
           "archives": []},
          {"name": "code", "kind": "bytes", "address": 256, "size": 4, "file": "main.o",
           "archives": []},
          {"name": "bss", "kind": "bss", "address": 260, "size": 8, "file": "buffer.o",
           "archives": ["inner.a", "./libx.a"]}],
         "symbols": [
          {"name": "size", "kind": "export", "value": 9, "section": 0},
          {"name": "start", "kind": "export", "value": 257, "section": 1},
          {"name": "loop@", "kind": "local", "value": 258, "section": 1, "scope": 12},
          {"name": "buffer", "kind": "export", "value": 263, "section": 2},
          {"name": "s_k", "kind": "section", "value": 0},
          {"name": "s_code", "kind": "section", "value": 256},
          {"name": "s_bss", "kind": "section", "value": 260}]}
        """;
    assertThat(info("-s x.lnk main.o -L. -lx")).isEqualTo(JsonParser.parseString(expected));
  }

  @Test
  void sectionPlacedTwiceHasItsSymbolsOnce() {
    files.object("a.o", section("code", 1).local("x", 0)).put("x.lnk", "section *\nsection code");
    JsonObject info = info("-s x.lnk a.o");
    assertThat(info.getAsJsonArray("sections")).hasSize(2);
    assertThat(info.getAsJsonArray("symbols")).hasSize(1);
  }

  @Test
  void anyNameGivesValidJson() {
    files.object("a.o", section("\"\\\1\351\303\251", 1));
    JsonObject first = info("a.o").getAsJsonArray("sections").get(0).getAsJsonObject();
    assertThat(first.get("name").getAsString()).isEqualTo("\"\\\1\351\351");
  }
}
