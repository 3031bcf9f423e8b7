package lightwork.asm.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import lightwork.dist.Shell;
import lightwork.text.Bytes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives names to the real Make, on each side of the colon. */
class MakeNamesTest {
  @TempDir Path folder;
  private final List<String> names =
      new ArrayList<>(List.of("define", "undefine", "export", "include", "~root", "a+=b", "a:=b"));

  @BeforeEach
  void putEachMarkInEachPlace() {
    assumeTrue(
        Shell.has("make") && new Shell(folder).run("make -v").out().startsWith("GNU Make 4"));
    for (char mark : " \t\n!\"#$%&'*+,:;<=>?@[\\]^`{|}~".toCharArray()) {
      int n = mark;
      names.addAll(List.of(mark + "a" + n, n + "b" + mark, n + "c" + mark + mark + "d"));
      if (mark >= ' ') {
        names.add(n + "e\\" + mark + "f");
      }
    }
    names.addAll(List.of("a (1).inc", "x[y]z", "a;b=c|d%e"));
  }

  private void touch(String name, int time) throws IOException {
    Files.write(folder.resolve(name), new byte[0]);
    Files.setLastModifiedTime(folder.resolve(name), FileTime.fromMillis(time * 1_000_000_000L));
  }

  /** The names whose rule Make finds out of date. The rule for name N prints N. */
  private List<String> remade(Bytes rules) throws IOException {
    Files.write(folder.resolve("Makefile"), rules.toArray());
    String printed = new Shell(folder).output("make -rs");
    return printed.lines().map(line -> names.get(Integer.parseInt(line))).toList();
  }

  @Test
  void aPrerequisiteIsWatchedAndMayBeDeleted() throws IOException {
    Bytes rules = new Bytes().text("all:\n");
    touch("xyz", 3);
    for (int i = 0; i < names.size(); i++) {
      touch(names.get(i), 1);
      touch("out" + i, 2);
      rules.text("all: out" + i + "\nout" + i + ":; $(info " + i + ")\nout" + i + ": \\\n ");
      MakeNames.prerequisite(names.get(i), rules).add('\n');
      MakeNames.target(names.get(i), rules).add('\n');
    }
    assertThat(remade(rules)).isEmpty();
    for (String name : names) {
      touch(name, 3);
    }
    assertThat(remade(rules)).isEqualTo(names);
    for (String name : names) {
      Files.delete(folder.resolve(name));
    }
    assertThat(remade(rules)).isEqualTo(names);
  }

  @Test
  void aTargetIsRemadeOnlyWhenItIsOlder() throws IOException {
    Bytes rules = new Bytes().text("all:\n");
    for (int i = 0; i < names.size(); i++) {
      touch(names.get(i), 2);
      MakeNames.prerequisite(names.get(i), rules.text("all: ")).add('\n');
      MakeNames.target(names.get(i), rules).text(" source\n\t$(info " + i + ")\n");
    }
    touch("source", 1);
    assertThat(remade(rules)).isEmpty();
    touch("source", 3);
    assertThat(remade(rules)).isEqualTo(names);
  }
}
