package lightwork.testing;

import java.util.List;
import lightwork.asm.extension.LentMacros;
import lightwork.image.ProgramImage;

/**
 * The program under test.
 *
 * @param hiddenNames the symbols of its objects that are not exported
 */
record BuiltProgram(
    ProgramImage image, LentMacros macros, List<String> hiddenNames, List<String> filesRead) {}
