package lightwork.link;

import lightwork.object.Provenance;

/** An object among the inputs, whether or not it turns out to be needed. */
final class InputObject {
  /** Its position in input order. */
  final int number;

  final Provenance origin;

  /** Its name in the map. */
  final String file;

  final Scope scope;
  boolean isLinked;

  InputObject(int number, Provenance origin, String file, Scope scope, boolean isLinked) {
    this.number = number;
    this.origin = origin;
    this.file = file;
    this.scope = scope;
    this.isLinked = isLinked;
  }

  boolean isInArchive() {
    return origin.archive() != null;
  }
}
