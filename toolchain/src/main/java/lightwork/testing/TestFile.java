package lightwork.testing;

import java.util.List;
import lightwork.expr.Value;
import lightwork.image.ProgramImage;

/**
 * A test file, assembled beside a program.
 *
 * @param recorded the addresses whose writes its helpers compare
 * @param blocks the free memory that its lines were given
 * @param stack S at the start of each case
 * @param stackLimit the lowest free address below that
 * @param filesRead the paths of the file and of those that it includes
 */
record TestFile(
    String path,
    ProgramImage image,
    List<UnitTest> tests,
    List<Checkpoint> checkpoints,
    List<Value> recorded,
    List<FreeMemory.Gap> blocks,
    int stack,
    int stackLimit,
    List<String> filesRead) {

  boolean isInFreeMemory(int address) {
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i).holds(address)) {
        return true;
      }
    }
    return false;
  }
}
