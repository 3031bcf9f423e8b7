package lightwork.cli;

import java.util.List;
import lightwork.asm.program.Options;
import lightwork.diag.Failure;
import lightwork.diag.FileProblem;
import lightwork.disassembly.ObjectDisassembly;
import lightwork.disassembly.ProgramDisassembly;
import lightwork.host.Host;
import lightwork.input.InputFiles;
import lightwork.isa.OpcodeMap;
import lightwork.isa.Processor;
import lightwork.object.ArchiveFile;
import lightwork.object.ObjectDump;
import lightwork.object.ObjectFile;
import lightwork.object.ObjectReader;
import lightwork.object.Provenance;
import lightwork.object.Slice;

/** The command lwobjdump. */
final class ObjdumpCommand implements Command {
  private final Run run;
  private boolean disassembles;
  private Processor processor = Processor.HD6309;
  private int rawAddress = -1;

  ObjdumpCommand(Run run) {
    this.run = run;
  }

  @Override
  public void accept(Option option, String argument) {
    switch ((ObjdumpOption) option) {
      case DISASSEMBLE -> disassembles = true;
      case CPU -> processor = OptionValues.processor(option, argument);
      case LOAD -> rawAddress = OptionValues.address(option, argument);
      case HELP, VERSION -> {} // These do not get here.
    }
  }

  @Override
  public int run(List<String> files) {
    if (files.size() != 1) {
      throw new Failure(FileProblem.ONE_FILE_NEEDED, files.size());
    }
    String path = files.get(0);
    Slice content = read(path);
    if (!disassembles) {
      run.print(ObjectDump.write(ObjectReader.inspect(Provenance.file(path), content)));
    } else if (rawAddress < 0 && (ObjectFile.isObject(content) || ArchiveFile.isArchive(content))) {
      ObjectFile object = ObjectReader.inspect(Provenance.file(path), content);
      run.print(ObjectDisassembly.write(object, new OpcodeMap(processor)));
    } else {
      LoadedFile program = LoadedFile.of(path, content.array(), rawAddress, new Options(), run);
      if (program != null) {
        run.print(ProgramDisassembly.write(program.image(), new OpcodeMap(processor)));
      }
    }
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
