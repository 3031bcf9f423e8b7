package lightwork.link;

import static lightwork.object.Term.external;
import static lightwork.object.Term.integer;
import static lightwork.object.Term.operator;
import static lightwork.support.Part.archive;
import static lightwork.support.Part.member;
import static lightwork.support.Part.section;
import static lightwork.support.Part.zeros;

import java.util.Arrays;
import lightwork.object.OperatorCode;
import lightwork.object.Term;
import lightwork.support.MemoryFolder;
import lightwork.support.Part;
import lightwork.text.Utf8;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.reporters.QuietReporter;
import org.junit.jupiter.api.Test;

/** Holds the wording of the messages of lwlink, lwar and lwobjdump. */
class LinkMessagesTest {
  private final byte[] put = Part.object(section("code", 0x39).export("putchar", 0).local("x", 0));
  private final MemoryFolder files =
      new MemoryFolder()
          .put("put.o", put)
          .put("lib/libtext.a", archive(member("put.o", put)))
          .object("main.o", zeros("code", 2).needs(0, "putchar"));

  private void verify(String... commands) {
    StringBuilder transcript = new StringBuilder();
    for (String command : commands) {
      files.files().remove("a.out");
      MemoryFolder.Result result = files.run(command);
      transcript.append("$ " + command + "\n" + result.error());
      transcript.append("status " + result.status() + "\n\n");
    }
    Approvals.verify(Utf8.toUnicode(transcript.toString()), new Options(new QuietReporter()));
  }

  @Test
  void commandLines() {
    files.put("libhere.a", archive());
    verify(
        "lwlink",
        "lwlink mian.o",
        "lwlink --format=os-9 main.o",
        "lwlink main.o -ltext",
        "lwlink main.o -Llib -Lother -ltxet",
        "lwlink main.o -Llib -llibtext.a",
        "lwlink main.o -Llib -lhere",
        "lwlink --section-base=code,BSS=100 put.o",
        "lwlink -s main.o put.o",
        "lwobjdump",
        "lwobjdump --usage");
  }

  @Test
  void scripts() {
    files.put(
        "x.lnk",
        """
        secton code
          section code
        section code laod 100
        section code ; the program
        section *,!BSS
        sectopt code align 2
        sectopt code
        define basesympat %s_%s
        define lensympat %d
        section\302\240code
        s\0e\0c\0
        """);
    verify("lwlink -s x.lnk put.o");
  }

  @Test
  void limitsAndRunAddresses() {
    files.object("data.o", zeros("data", 40).export("table", 0), zeros("code", 5));
    files.put(
        "faulty.lnk",
        """
        section data run
        limit $8000
        limit 80 00
        limit\t; soon
        section data run 10000
        section data run 100 laod 0
        """);
    files.put("full.lnk", "section * load 1000\nlimit 102C\nsection none high 0\nlimit 2");
    files.put("ram.lnk", "section code\nsection data run 100\nlimit run 127");
    files.put("odd.lnk", "section code load 104 run 0\nsection data run 102 load 0\nentry table");
    verify(
        "lwlink -s faulty.lnk put.o",
        "lwlink -s full.lnk main.o put.o data.o",
        "lwlink -s ram.lnk data.o",
        "lwlink -s ram.lnk -f os9 data.o",
        "lwlink -s odd.lnk data.o");
  }

  @Test
  void missingSymbols() {
    files.object("typo.o", zeros("code", 4).needs(0, "putchr").needs(2, "putchr"));
    files.object("hidden.o", zeros("code", 2).needs(0, "x"));
    files.object("sizes.o", zeros("data", 4).needs(0, "s_code").needs(2, "l_heap"));
    files.object("user.o", zeros("data", 2).needs(0, "putchar"));
    files.put("data.lnk", "section data").put("entry.lnk", "section *\nentry putchar ; go");
    files.put("blank.lnk", "define basesympat s_%s ; bases\ndefine lensympat l_%s\nsection *");
    verify(
        "lwlink typo.o put.o",
        "lwlink main.o main.o main.o main.o main.o user.o",
        "lwlink hidden.o -Llib -l:libtext.a",
        "lwlink sizes.o put.o",
        "lwlink -s blank.lnk sizes.o put.o",
        "lwlink -Wno-all -s data.lnk sizes.o user.o put.o",
        "lwlink -f os9 put.o",
        "lwlink -e c000 put.o",
        "lwlink -e putchar -Llib -ltext",
        "lwlink -s entry.lnk put.o",
        "lwlink --error-format=json typo.o put.o");
  }

  @Test
  void relocations() {
    files.object(
        "bad.o",
        zeros("code", 14)
            .fill(0, external("putchar"), integer(8), operator(OperatorCode.UNLINKABLE))
            .fill(2, external("putchar"), integer(0), operator(OperatorCode.DIVIDE))
            .fill(4, integer(1), operator(OperatorCode.PLUS))
            .fill(6, integer(1), integer(2))
            .fill(8, integer(1), operator(0x15))
            .fill(10, Term.local("gone"))
            .fill(13, integer(1)));
    verify("lwlink bad.o put.o");
  }

  @Test
  void damagedFiles() {
    byte[] cut = Arrays.copyOf(put, 20);
    byte[] library = files.files().get("lib/libtext.a");
    files.put("cut.o", cut).put("main.asm", " nop\n").put("empty.o", "").put("ar.a", "!<arch>\n");
    files.put("nested.a", archive(member("inner.a", archive(member("cut.o", cut)))));
    files.put("cut.a", Arrays.copyOf(library, 30));
    files.put("open.a", Arrays.copyOf(library, library.length - 1));
    files.object("flag.o", section("code").flag(7));
    files.object("term.o", zeros("code", 2).fill(0, new Term(9, 0, "")));
    verify(
        "lwlink cut.o",
        "lwlink nested.a",
        "lwlink flag.o",
        "lwlink term.o",
        "lwlink main.asm",
        "lwlink empty.o",
        "lwlink ar.a",
        "lwobjdump cut.a",
        "lwar -l cut.a",
        "lwar -cm new.a open.a",
        "lwar -a put.o main.o");
  }

  @Test
  void warnings() {
    files.object("os9.o", section("__os9", 'a').local("rev", 1));
    files.object("data.o", zeros("data", 4), zeros("rodata", 1));
    files.put(
        "x.lnk",
        """
        sectopt none padafter 0
        section none load $100
        section code load FFFE
        section data load FFFF
        stacksize 100
        """);
    verify(
        "lwlink main.o put.o -Llib -ltext -ltext",
        "lwlink -s x.lnk --section-base=data=0 put.o main.o data.o",
        "lwlink --section-base=code=4000 put.o",
        "lwlink -f os9 -e 0 os9.o os9.o");
  }

  @Test
  void archives() {
    files.put("odd.a", archive(member("sub/put.o", put), member("../up.o", put)));
    files.put("self.a", archive(member("self.a", put), member("folder/", put)));
    verify(
        "lwar rc new.a put.o",
        "lwar -c",
        "lwar -l lib/libtxt.a",
        "lwar -a lib/libtext.a lib/libtext.a",
        "lwar -Wall -a lib/libtext.a put.o",
        "lwar -x odd.a",
        "lwar -x odd.a put.o sub/pot.o other",
        "lwar -x self.a",
        "lwar -rn self.a",
        "lwar --error-format=json -c new.a pot.o");
  }
}
