package lightwork.link;

import java.util.ArrayList;
import java.util.List;

/** The instances that have one name, in input order. */
final class Namesakes {
  final List<Instance> all = new ArrayList<>(1);

  /** Those that a script line places: they are linked and not constant. */
  final List<Instance> placeable = new ArrayList<>(1);

  /** Placing a name downwards uses up its padding. */
  boolean isPaddingSpent;
}
