package lightwork.cli;

import java.util.List;
import lightwork.diag.Failure;
import lightwork.diag.FileProblem;
import lightwork.host.Host;
import lightwork.input.InputFiles;
import lightwork.object.ObjectDump;
import lightwork.object.ObjectReader;
import lightwork.object.Provenance;
import lightwork.object.Slice;

/** The command lwobjdump. */
final class ObjdumpCommand implements Command {
  private final Run run;

  ObjdumpCommand(Run run) {
    this.run = run;
  }

  /** Its only options ask for help or the version, and do not get here. */
  @Override
  public void accept(Option option, String argument) {}

  @Override
  public int run(List<String> files) {
    if (files.size() != 1) {
      throw new Failure(FileProblem.ONE_FILE_NEEDED, files.size());
    }
    String path = files.get(0);
    run.print(ObjectDump.write(ObjectReader.inspect(Provenance.file(path), read(path))));
    return 0;
  }

  private Slice read(String path) {
    try {
      return Slice.of(new InputFiles(run.host(), Host.INPUT_LIMIT).read(path));
    } catch (Failure failure) {
      throw path.startsWith("-")
          ? new Failure(
              failure
                  .diagnostic()
                  .help("a word that is no option is a file; --help lists the options"))
          : failure;
    }
  }
}
