package lightwork.asm.directives;

/** Carries out the directives of one family. */
public interface Handler {
  /** Assembles the statement being read, whose cursor is at its operand. */
  void assemble(Directive directive);
}
