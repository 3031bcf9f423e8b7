/** A 6809 and 6309 cross toolchain. Programs use it through {@link lightwork.api}. */
module lightwork {
  requires static org.jspecify;

  exports lightwork.api;
}
