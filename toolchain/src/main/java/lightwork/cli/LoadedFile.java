package lightwork.cli;

import java.util.List;
import lightwork.asm.Assembler;
import lightwork.asm.Assembly;
import lightwork.asm.program.Options;
import lightwork.diag.Failure;
import lightwork.diag.RunProblem;
import lightwork.image.ProgramFiles;
import lightwork.image.ProgramImage;
import lightwork.object.ArchiveFile;
import lightwork.object.ObjectFile;
import lightwork.object.Slice;
import org.jspecify.annotations.Nullable;

/** The program that lwrun or lwobjdump was given, and the paths of the files read for it. */
record LoadedFile(ProgramImage image, List<String> filesRead) {
  /**
   * Loads a file of any kind, or returns null after adding errors to the run's diagnostics.
   *
   * @param rawAddress where its bytes go as they are, or -1 to go by its content
   */
  static @Nullable LoadedFile of(
      String path, byte[] content, int rawAddress, Options options, Run run) {
    if (rawAddress >= 0) {
      return new LoadedFile(ProgramFiles.raw(path, content, rawAddress), List.of(path));
    }
    boolean isObject = ObjectFile.isObject(Slice.of(content));
    if (isObject || ArchiveFile.isArchive(Slice.of(content))) {
      throw new Failure(RunProblem.NOT_LINKED, path, isObject ? "an object file" : "an archive");
    }
    ProgramImage image = ProgramFiles.read(path, content);
    if (image != null) {
      return new LoadedFile(image, List.of(path));
    }
    Assembly assembly =
        Assembler.assemble(
            options.forImage(List.of(new Options.FileInHand(path, content))),
            run.host(),
            run.diagnostics());
    assembly.report(run.diagnostics());
    return run.diagnostics().hasErrors()
        ? null
        : new LoadedFile(assembly.image(), assembly.filesRead());
  }
}
