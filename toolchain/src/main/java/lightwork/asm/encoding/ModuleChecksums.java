package lightwork.asm.encoding;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lightwork.asm.program.Line;
import lightwork.asm.program.Lines;
import lightwork.expr.Budget;
import lightwork.image.Os9Checks;
import lightwork.text.Bytes;

/** Fills in the header checks and CRCs of OS-9 modules; see docs/reference/os9.md. */
public final class ModuleChecksums {
  private static final int CHECKED_HEADER_BYTES = 8;

  private ModuleChecksums() {}

  /** Fills in the code of a program whose other fields are complete. */
  public static void fill(
      List<ModuleLine> modules,
      Lines lines,
      Bytes code,
      List<Reference> references,
      Budget budget) {
    if (modules.isEmpty()) {
      return;
    }
    // A header byte that is left to the linker counts as FF, so an odd number inverts the check.
    Set<Line> inverted = new HashSet<>();
    for (int i = 0; i < references.size(); i++) {
      Reference reference = references.get(i);
      if (reference.width() == 1 && !inverted.add(reference.line())) {
        inverted.remove(reference.line());
      }
    }
    ModuleImages images = new ModuleImages(lines, modules, code, budget);
    for (ModuleLine module : modules) {
      Line line = module.line();
      int at = line.firstByte();
      if (module.isHeader()) {
        int check = Os9Checks.headerCheck(code.array(), at);
        code.set(at + CHECKED_HEADER_BYTES, inverted.contains(line) ? ~check : check);
      } else {
        byte[] image = images.before(line);
        int crc = Os9Checks.crc(image, 0, image.length);
        code.set(at, crc >> 16);
        code.setWord(at + 1, crc);
      }
    }
  }
}
