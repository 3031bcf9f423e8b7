package lightwork.isa;

/** The two CPUs. */
public enum Processor {
  MC6809("6809"),
  HD6309("6309");

  private final String word;

  Processor(String word) {
    this.word = word;
  }

  /** The name that {@code --cpu} takes. */
  public String word() {
    return word;
  }
}
