package lightwork.testing;

import lightwork.asm.program.Options;
import lightwork.link.LinkRequest;

/**
 * How the program under test is built; see docs/reference/lwtest.md#the-program.
 *
 * @param assembly the options of lwasm, without inputs
 * @param link the options of lwlink, with all the program's files, sources included
 * @param mustLink whether an option calls for linking, even if all files are sources
 */
public record ProgramRecipe(Options assembly, LinkRequest link, boolean mustLink) {}
