package lightwork.asm.encoding;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lightwork.asm.program.Limits;
import lightwork.asm.program.Line;
import lightwork.diag.Failure;
import lightwork.diag.SourceProblem;
import lightwork.expr.Budget;
import lightwork.image.Os9Checks;
import lightwork.text.Bytes;

/** Fills in the header checks and CRCs of OS-9 modules; see docs/reference/os9.md. */
final class ModuleChecksums {
  private static final int CHECKED_HEADER_BYTES = 8;
  private static final int IMAGE_OF_UNKNOWN_SIZE = 65536;

  private ModuleChecksums() {}

  static void fill(Program program, List<Reference> references, Budget budget) {
    Bytes code = program.code();
    // A header byte that is left to the linker counts as FF, so an odd number inverts the check.
    Set<Line> inverted = new HashSet<>();
    for (int i = 0; i < references.size() && !program.moduleLines().isEmpty(); i++) {
      Reference reference = references.get(i);
      if (reference.width() == 1 && !inverted.add(reference.line())) {
        inverted.remove(reference.line());
      }
    }
    for (ModuleLine module : program.moduleLines()) {
      Line line = module.line();
      int at = line.firstByte();
      if (module.isHeader()) {
        int check = Os9Checks.headerCheck(code.array(), at);
        code.set(at + CHECKED_HEADER_BYTES, inverted.contains(line) ? ~check : check);
      } else {
        byte[] image = image(program, line, budget);
        int crc = Os9Checks.crc(image, 0, image.length);
        code.set(at, crc >> 16);
        code.setWord(at + 1, crc);
      }
    }
  }

  /** Goes back from the EMOD only until every address is covered, as later lines lie on top. */
  private static byte[] image(Program program, Line end, Budget budget) {
    boolean isSized = end.anchor().isPlain() && end.address() > 0;
    int size = isSized ? end.address() : IMAGE_OF_UNKNOWN_SIZE;
    if (size > Limits.PROGRAM_BYTES) {
      throw new Failure(SourceProblem.PROGRAM_TOO_LARGE, Limits.PROGRAM_BYTES >> 20);
    }
    budget.spend(size / 4);
    byte[] image = new byte[size];
    boolean[] covered = new boolean[size];
    byte[] code = program.code().array();
    int uncovered = size;
    for (int order = end.order() - 1; order >= 0 && uncovered > 0; order--) {
      Line line = program.lines().get(order);
      int count = line.byteCount();
      int address = line.address();
      budget.spend(order % 4 == 0 ? 1 : 0);
      if (count > 0 && line.anchor().isPlain() && address >= 0 && count <= size - address) {
        budget.spend(count / 16);
        for (int i = 0; i < count; i++) {
          if (!covered[address + i]) {
            covered[address + i] = true;
            image[address + i] = code[line.firstByte() + i];
            uncovered--;
          }
        }
      }
    }
    return image;
  }
}
