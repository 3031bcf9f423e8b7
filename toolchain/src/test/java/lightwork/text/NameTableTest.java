package lightwork.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameTableTest {
  /** {@code Aa} and {@code BB} have one hash code, and so have all names of as many of them. */
  @ParameterizedTest
  @ValueSource(strings = {"BB", "xy"})
  @Timeout(20)
  void behavesAsMapWhetherOrNotHashCodesCollide(String other) {
    Random random = new Random(1);
    NameTable<Integer> table = new NameTable<>();
    Map<String, Integer> model = new HashMap<>();
    for (int i = 0; i < 100_000; i++) {
      String bits = Integer.toBinaryString(random.nextInt(1 << 17) >> random.nextInt(4));
      String name = bits.replace("0", "Aa").replace("1", other);
      assertThat(table.get(name)).isEqualTo(model.get(name));
      assertThat(table.put(name, i)).isEqualTo(model.put(name, i));
    }
  }
}
