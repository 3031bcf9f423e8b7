/** A 6809 and 6309 cross toolchain. */
module lightwork {
  requires static transitive org.jspecify;
}
