package lightwork.link;

import java.util.List;
import lightwork.text.NameTable;

/**
 * All that was read, in input order; see docs/reference/lwlink.md#input-order.
 *
 * @param sections the instances by name
 * @param all the scope that holds every instance
 */
record Inputs(
    List<InputObject> objects,
    Instance[] instances,
    NameTable<Namesakes> sections,
    List<Library> libraries,
    Scope all) {

  /** What one {@code -l} option found. The name is its argument. */
  record Library(String name, String path, List<InputObject> objects) {}
}
