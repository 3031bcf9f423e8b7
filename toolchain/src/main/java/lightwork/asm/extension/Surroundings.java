package lightwork.asm.extension;

import java.util.List;
import lightwork.image.ImageSymbol;

/**
 * What a source that goes beside a program is assembled with. Its lines fill blocks of free memory:
 * one at the start, and one after each stretch that it has placed with an ORG of its own.
 *
 * @param symbols are defined before the first line
 * @param origins the addresses of the blocks
 * @param trialOrigin the address of any further block
 */
public record Surroundings(
    Extension extension,
    List<ImageSymbol> symbols,
    LentMacros macros,
    List<Integer> origins,
    int trialOrigin) {}
