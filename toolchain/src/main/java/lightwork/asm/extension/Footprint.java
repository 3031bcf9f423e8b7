package lightwork.asm.extension;

import java.util.List;
import lightwork.image.Span;

/**
 * What assembling a source in its {@link Surroundings} has shown. The last three mean something
 * only if it had no errors.
 *
 * @param redefinedNames the program's symbols that it defines too. If there are any, it must be
 *     assembled again without them, as a line may have used one before its definition.
 * @param undefinedNames the names that it uses, and nothing defines
 * @param fixedSpans what it fills or reserves after an ORG of its own
 * @param numbers the values of its symbols that are no addresses in its blocks
 */
public record Footprint(
    List<String> redefinedNames,
    List<String> undefinedNames,
    List<Integer> blockSizes,
    List<Span> fixedSpans,
    List<Integer> numbers) {}
