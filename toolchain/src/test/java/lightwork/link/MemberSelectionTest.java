package lightwork.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import lightwork.object.Member;
import lightwork.support.MemoryFolder;
import lightwork.support.Part;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class MemberSelectionTest {
  private static final int MEMBERS = 8;

  /** Object n needs the constants of the members that its list names. The last is the program. */
  @Property(seed = "1980", tries = 200)
  void layoutIsThatOfSearchingRoundAfterRound(
      @ForAll @Size(MEMBERS + 1)
          List<@Size(max = 3) List<@IntRange(max = MEMBERS - 1) Integer>> needs) {
    Member[] members = new Member[MEMBERS];
    for (int i = 0; i < MEMBERS; i++) {
      members[i] = Part.member("m" + i, object(i, needs.get(i)));
    }
    MemoryFolder files = new MemoryFolder().put("libx.a", Part.archive(members));
    files.put("m" + MEMBERS, object(MEMBERS, needs.get(MEMBERS)));
    String map = files.run("lwlink -m- -L. -lx m" + MEMBERS).output();

    assertThat(map.lines().filter(line -> line.startsWith("Section: ")))
        .map(line -> line.substring("Section: ".length(), line.indexOf(" load")))
        .isEqualTo(searchInRounds(needs));
  }

  private static byte[] object(int number, List<Integer> needs) {
    Part code = Part.zeros("code", 2);
    needs.forEach(other -> code.needs(0, "c" + other));
    return Part.object(code, Part.constant("k").export("c" + number, number));
  }

  private static List<String> searchInRounds(List<List<Integer>> needs) {
    Set<Integer> linked = new TreeSet<>(Set.of(MEMBERS));
    Set<String> layout = new LinkedHashSet<>();
    for (int round = 0; round <= MEMBERS; round++) {
      for (int object = 0; object <= MEMBERS; object++) {
        if (linked.contains(object)) {
          linked.addAll(needs.get(object));
          needs.get(object).forEach(other -> layout.add("k (m" + other + ")"));
        }
      }
    }
    linked.forEach(object -> layout.add("code (m" + object + ")"));
    return new ArrayList<>(layout);
  }
}
