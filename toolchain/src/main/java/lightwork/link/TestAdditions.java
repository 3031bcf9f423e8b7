package lightwork.link;

import java.util.List;
import java.util.Map;

/**
 * What lwtest adds to a link; see docs/reference/lwtest.md#the-program.
 *
 * @param objects stand in for the files with those paths
 * @param names pull in the library members that export them
 * @param address where those members go, apart from the program; -1 to follow the script
 */
public record TestAdditions(Map<String, byte[]> objects, List<String> names, int address) {
  /** Places the sections of some members one after another, from the address on. */
  void placeApart(List<InputObject> members, Inputs inputs, Layout layout) {
    int position = address;
    for (InputObject member : members) {
      for (int number = member.scope.first; number < member.scope.end; number++) {
        Instance instance = inputs.instances()[number];
        if (!instance.isConstant) {
          layout.add(instance);
          instance.address = position;
          position += instance.ownSize;
        }
      }
    }
  }
}
