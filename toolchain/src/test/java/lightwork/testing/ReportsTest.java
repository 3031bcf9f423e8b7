package lightwork.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import lightwork.support.MemoryFolder;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ReportsTest {
  /** Markup, an escape for the terminal, UTF-8, a stray byte, and U+FFFF. */
  private static final String NAME = "<a b='&'>]]>\033[2J \303\251 \351 \357\277\277";

  @Test
  void namesAndTextStayText() throws Exception {
    MemoryFolder files =
        new MemoryFolder()
            .put("a&b.test", " test \"" + NAME + "\"\n expect console == \"<\\0\"\n endtest\n");
    String printed = files.run("lwtest --junit=r.xml a&b.test").output();
    assertThat(printed).contains("]]>\\x1B[2J").doesNotContain("\033");

    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(files.files().get("r.xml")));
    Element test = (Element) xml.getElementsByTagName("testcase").item(0);
    assertThat(test.getAttribute("name")).isEqualTo("<a b='&'>]]>\\x1B[2J é é \\uFFFF");
    assertThat(test.getAttribute("classname")).isEqualTo("a&b.test");
    assertThat(test.getElementsByTagName("failure").item(0).getTextContent())
        .contains("a&b.test:2: expect console == \"<\\0\"");
  }

  @Test
  void aMacroIsCoveredInItsBodyAndAtEachCall() {
    MemoryFolder files =
        new MemoryFolder()
            .put("m.inc", "floor macro\n bpl ok@\n clra\nok@\n endm\n")
            .put("p.asm", " include \"m.inc\"\n org $1000\ngo tsta\n floor\n rts\n floor\n")
            .put(
                "t.test",
                " test \"t\"\n each n,-1,2\n given a=n\n jsr go\n expect signed(a) >= 0\n endtest\n");
    files.succeed("lwtest --coverage=c p.asm t.test");
    assertThat(files.text("c").replace('\n', ' '))
        .contains(
            "SF:m.inc BRDA:2,0,0,3 BRDA:2,0,1,1 BRDA:2,1,0,- BRDA:2,1,1,- BRF:4 BRH:2 DA:2,4 DA:3,1 ")
        .contains("SF:p.asm BRF:0 BRH:0 DA:3,4 DA:4,4 DA:5,4 DA:6,0 LF:4 LH:3 end_of_record");
  }
}
