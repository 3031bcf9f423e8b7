package lightwork.cli;

import java.util.List;
import lightwork.cpu.Cpu;
import lightwork.cpu.CpuRegister;
import lightwork.cpu.Memory;
import lightwork.diag.Diagnostic;
import lightwork.diag.Failure;
import lightwork.diag.RunProblem;
import lightwork.host.Host;
import lightwork.host.HostException;
import lightwork.host.Outputs;
import lightwork.host.PendingFile;
import lightwork.image.ImageSymbol;
import lightwork.image.ProgramImage;
import lightwork.input.InputFiles;
import lightwork.isa.Processor;
import lightwork.machine.ConsolePort;
import lightwork.machine.Machine;
import lightwork.machine.Profile;
import lightwork.machine.ProgramRun;
import lightwork.machine.Subroutine;
import lightwork.machine.Trace;
import lightwork.text.Bytes;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** The command lwrun; see docs/reference/lwrun.md. */
final class SimulatorCommand implements Command {
  private final Run run;
  private final Host host;
  private final SourceOptions source = new SourceOptions();
  private Processor processor = Processor.MC6809;
  private int rawAddress = -1;
  private int offset;
  private @Nullable String entry;
  private boolean isBinary;
  private long irqPeriod;
  private long maxCycles = OptionValues.UNLIMITED;
  private boolean countsCycles;
  private @Nullable String tracePath;
  private @Nullable String profilePath;
  private @Nullable PendingFile traceFile;
  private @Nullable Machine machine;

  SimulatorCommand(Run run) {
    this.run = run;
    host = run.host();
  }

  @Override
  public void accept(Option option, String argument) {
    switch ((SimulatorOption) option) {
      case CPU -> processor = OptionValues.processor(option, argument);
      case LOAD -> rawAddress = OptionValues.address(option, argument);
      case OFFSET -> offset = OptionValues.address(option, argument);
      case ENTRY -> entry = argument;
      case BINARY -> isBinary = true;
      case IRQ -> irqPeriod = OptionValues.count(option, argument, 1);
      case MAX_CYCLES -> maxCycles = OptionValues.count(option, argument, 0);
      case CYCLES -> countsCycles = true;
      case TRACE -> tracePath = argument;
      case PROFILE -> profilePath = argument;
      case DEFINE -> source.define(argument);
      case INCLUDE_DIRECTORY -> source.options.includeDirectories().add(argument);
      case PRAGMA -> source.options.pragmas(argument);
      case ERROR_FORMAT -> run.errorFormat(option, argument);
    }
  }

  @Override
  public int run(List<String> files) {
    if (files.size() != 1) {
      throw new Failure(RunProblem.ONE_PROGRAM_NEEDED, files.size());
    }
    String path = files.get(0);
    source.reportWarnings(run.diagnostics());
    byte[] content = new InputFiles(host, Host.INPUT_LIMIT).read(path);
    LoadedFile loaded = LoadedFile.of(path, content, rawAddress, source.options, run);
    if (loaded == null) {
      return 1;
    }
    ProgramImage image = placed(loaded.image(), path);
    run.checkWritable(profilePath, loaded.filesRead());
    if (tracePath != null && !tracePath.isEmpty() && !tracePath.equals(Outputs.STANDARD_OUTPUT)) {
      traceFile = run.create(tracePath, loaded.filesRead());
    }
    try {
      run.showDiagnostics();
      return simulate(image, path, loaded.filesRead());
    } finally {
      if (traceFile != null) {
        traceFile.discard();
      }
    }
  }

  private ProgramImage placed(ProgramImage image, String path) {
    if (image.runs().isEmpty()) {
      throw new Failure(RunProblem.EMPTY_PROGRAM, path);
    }
    if (offset > 0 && image.end() + offset > Memory.SIZE) {
      throw new Failure(RunProblem.OFFSET_PAST_64K, Text.dollarHex(offset, 4).substring(1));
    }
    return offset == 0 ? image : image.movedBy(offset);
  }

  private int start(ProgramImage image) {
    if (entry == null) {
      return image.start();
    }
    for (ImageSymbol symbol : image.symbols()) {
      if (symbol.isGlobal() && symbol.name().equals(entry)) {
        return symbol.value() & 0xFFFF;
      }
    }
    int address = OptionValues.tryAddress(entry);
    if (address < 0) {
      throw new Failure(RunProblem.UNKNOWN_ENTRY, entry);
    }
    return (address + offset) & 0xFFFF;
  }

  private int simulate(ProgramImage image, String path, List<String> inputs) {
    ConsolePort console = new ConsolePort(this::readInput, this::writeOutput, isBinary);
    ProgramRun program = new ProgramRun(processor, image, start(image), console);
    Machine running = program.machine();
    machine = running;
    Trace trace = tracePath == null ? null : running.observe(new Trace(running, this::writeTrace));
    Profile profile = profilePath == null ? null : running.observe(new Profile(running));
    if (irqPeriod > 0) {
      running.tickEvery(irqPeriod);
    }
    host.catchInterrupt();
    Subroutine.Ending ending =
        program
            .entry()
            .run(
                maxCycles,
                () -> {
                  console.flush();
                  return host.wasInterrupted();
                });
    Outputs outputs = new Outputs();
    if (trace != null) {
      trace.flush();
    }
    console.flush();
    if (traceFile != null) {
      outputs.add(traceFile);
    }
    if (profile != null && profilePath != null) {
      outputs.report(profilePath, profile.finish(path));
    }
    int status = report(program, ending);
    run.write(outputs, inputs);
    return status;
  }

  private int report(ProgramRun program, Subroutine.Ending ending) {
    Cpu cpu = program.machine().cpu();
    Diagnostic fault = program.machine().fault();
    if (fault != null) {
      run.diagnostics().add(program.entry().explain(fault));
      run.showDiagnostics();
    }
    if (countsCycles) {
      long instructions = cpu.instructions() - (ending == Subroutine.Ending.SYNC ? 1 : 0);
      host.writeError(
          new Bytes().text(cpu.cycles() + " cycles, " + instructions + " instructions\n"));
    }
    return switch (ending) {
      case RETURNED -> 0;
      case SYNC -> cpu.registers().get(CpuRegister.B);
      case FAULT ->
          fault == null
              ? Run.CLOSED_PIPE_STATUS
              : fault.kind() == RunProblem.INTERRUPTED ? Run.INTERRUPTED_STATUS : 1;
    };
  }

  private int readInput(byte[] into) {
    try {
      int count = host.readInput(into);
      if (host.wasInterrupted() && machine != null) {
        machine.interrupt();
      }
      return count;
    } catch (HostException e) {
      throw new Failure(new InputFiles(host, 0).explain(e));
    }
  }

  private void writeOutput(Bytes text) {
    try {
      host.writeOutput(text);
    } catch (HostException e) {
      loseReader(e);
    }
  }

  /** When the reader has left, as {@code head} does, nothing is left to run for. */
  private void loseReader(HostException cause) {
    if (!cause.isClosedPipe() || machine == null) {
      throw Run.cannotWrite(cause);
    }
    machine.halt();
  }

  private void writeTrace(Bytes text) {
    try {
      if (traceFile != null) {
        traceFile.write(text);
      } else if (Outputs.STANDARD_OUTPUT.equals(tracePath)) {
        writeOutput(text);
      } else if (!host.writeError(text) && machine != null) {
        machine.halt();
      }
    } catch (HostException e) {
      loseReader(e);
    }
    if (host.wasInterrupted() && machine != null) {
      machine.interrupt();
    }
  }
}
