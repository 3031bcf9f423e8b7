package lightwork.image;

/**
 * A symbol of a program, with its final value.
 *
 * @param isLabel whether it is known to be an address, or may be one in a linked program
 * @param isGlobal whether tests can name it
 * @param isCaseBlind whether it was defined under {@code symbolnocase}
 */
public record ImageSymbol(
    String name, int value, boolean isLabel, boolean isGlobal, boolean isCaseBlind) {

  ImageSymbol movedBy(int offset) {
    return new ImageSymbol(name, value + offset, isLabel, isGlobal, isCaseBlind);
  }
}
