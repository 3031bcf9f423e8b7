package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lightwork.object.Member;
import lightwork.object.ObjectSection;
import lightwork.object.OperatorCode;
import lightwork.object.Term;
import lightwork.support.Part;

/** Well-formed inputs that draw on few names, so that they refer to each other and collide. */
final class RandomInputs {
  static final List<String> SYMBOLS = List.of("__start", "put", "get", "type", "stack", "l@\00112");
  private static final List<String> SECTIONS =
      List.of("code", "code", "data", "bss", "init", ".ctors", "__os9", "k");

  private final Random random;

  RandomInputs(Random random) {
    this.random = random;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  byte[] object() {
    Part[] parts = new Part[random.nextInt(4)];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = section();
    }
    return Part.object(parts);
  }

  private Part section() {
    int size = oneOf(List.of(0, 2, 2, 5, 17, 40));
    Part part = Part.section(oneOf(SECTIONS), random.ints(size, 0, 256).toArray());
    if (random.nextInt(3) == 0) {
      part.flag(oneOf(List.of(ObjectSection.BSS, ObjectSection.CONSTANT)));
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      part.export(oneOf(SYMBOLS), random.nextInt(0x10000) >> random.nextInt(16));
    }
    for (int i = size < 2 ? 0 : random.nextInt(3); i > 0; i--) {
      List<Term> terms = new ArrayList<>();
      if (random.nextInt(4) == 0) {
        terms.add(Term.flags(random.nextInt(4)));
      }
      expression(terms, random.nextInt(3));
      part.local("here", 1).fill(random.nextInt(size - 1), terms.toArray(Term[]::new));
    }
    return part;
  }

  private void expression(List<Term> terms, int depth) {
    if (depth == 0) {
      terms.add(
          switch (random.nextInt(5)) {
            case 0 -> Term.integer(oneOf(List.of(1, -1, 256, 0x8000, 0x7FFF)));
            case 1 -> Term.local("here");
            case 2 -> new Term(Term.SECTION_ADDRESS, 0, "");
            default -> Term.external(oneOf(SYMBOLS));
          });
      return;
    }
    int operator = 1 + random.nextInt(OperatorCode.LESS_OR_EQUAL);
    for (int i = 0; i < Arithmetic.operands(operator); i++) {
      expression(terms, depth - 1);
    }
    terms.add(Term.operator(operator));
  }

  byte[] archive(int depth) {
    Member[] members = new Member[random.nextInt(4)];
    for (int i = 0; i < members.length; i++) {
      boolean nests = depth > 0 && random.nextInt(4) == 0;
      String name = oneOf(List.of("a.o", "b.o", "sub/a.o", "main.o"));
      members[i] = Part.member(name, nests ? archive(depth - 1) : object());
    }
    return Part.archive(members);
  }

  String script() {
    StringBuilder script = new StringBuilder();
    for (int i = random.nextInt(8); i > 0; i--) {
      String name = oneOf(SECTIONS);
      String address = oneOf(List.of("0", "100", "0xFFF0", "7FFFFFFF", "-1", "$20"));
      script.append(
          oneOf(
              List.of(
                  "section " + name,
                  "section " + name + " load " + address,
                  "section " + name + " high " + address,
                  "section *,bss high " + address,
                  "section *,!bss",
                  "section " + name + " run " + oneOf(List.of("0", "FFFF", "0 high 20", "")),
                  "section * run 100",
                  "limit " + oneOf(List.of("20", "10000", "run 110")),
                  "define loadsympat r_%s",
                  "sectopt " + name + " padafter 1, 0x2,ff",
                  "define basesympat s_%s",
                  "define lensympat %%%s",
                  "entry " + oneOf(SYMBOLS),
                  "entry " + address,
                  "pad 1",
                  "# comment")));
      script.append(oneOf(List.of("\n", "\r\n", "\r")));
    }
    return script + "section *\n";
  }
}
