package lightwork.cli;

import java.util.List;
import lightwork.archive.ArchiveRequest;
import lightwork.archive.Archiver;
import lightwork.archive.Extraction;
import lightwork.archive.MemberList;
import lightwork.diag.ArchiveProblem;
import lightwork.diag.Failure;
import lightwork.host.Host;
import lightwork.host.HostException;
import lightwork.host.Outputs;
import lightwork.host.UpdateLock;
import lightwork.input.InputFiles;
import lightwork.object.Allowance;
import lightwork.object.ArchiveFile;
import lightwork.object.ArchiveReader;
import lightwork.object.ArchiveReader.Ending;
import lightwork.object.Member;
import lightwork.object.Provenance;
import lightwork.object.Slice;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/** The command lwar. */
final class ArchiveCommand implements Command {
  private static final int MISSING_ARCHIVE_STATUS = 2;

  private final Run run;
  private @Nullable ArchiveOption operation;
  private boolean merge;
  private boolean noPaths;

  ArchiveCommand(Run run) {
    this.run = run;
  }

  @Override
  public void accept(Option option, String argument) {
    ArchiveOption chosen = (ArchiveOption) option;
    switch (chosen) {
      case CREATE, ADD, REPLACE, LIST, EXTRACT -> operation = chosen;
      case MERGE -> merge = true;
      case NO_PATHS -> noPaths = true;
      case ERROR_FORMAT -> run.errorFormat(option, argument);
      case DEBUG -> {}
    }
  }

  @Override
  public int run(List<String> words) {
    if (operation == null) {
      throw new Failure(ArchiveProblem.NO_OPERATION);
    }
    if (words.isEmpty()) {
      throw new Failure(ArchiveProblem.NO_ARCHIVE);
    }
    ArchiveRequest request =
        new ArchiveRequest(words.get(0), words.subList(1, words.size()), merge, noPaths);
    if (operation == ArchiveOption.LIST || operation == ArchiveOption.EXTRACT) {
      return read(request);
    }
    run.plan(request.archive());
    update(request, operation);
    return 0;
  }

  /** The lock keeps a parallel run from writing between this one's reading and its writing. */
  private void update(ArchiveRequest request, ArchiveOption how) {
    UpdateLock lock = UpdateLock.NONE;
    try {
      lock = run.host().lock(request.archive());
      Archiver archiver = new Archiver(request, run.host(), run.diagnostics());
      write(
          request.archive(),
          switch (how) {
            case CREATE -> archiver.create();
            case ADD -> archiver.add();
            default -> archiver.replace();
          });
    } catch (HostException e) {
      throw Run.cannotWrite(e);
    } finally {
      lock.release();
    }
  }

  private int read(ArchiveRequest request) {
    InputFiles files = new InputFiles(run.host(), Host.INPUT_LIMIT);
    Slice content;
    try {
      content = Slice.of(files.tryToRead(request.archive()));
    } catch (HostException e) {
      run.diagnostics().add(files.explain(e));
      return e.isMissing() ? MISSING_ARCHIVE_STATUS : 1;
    }
    Provenance origin = Provenance.file(request.archive());
    ArchiveFile archive = ArchiveReader.read(origin, content, Ending.AFTER_MEMBER, new Allowance());
    if (operation == ArchiveOption.LIST) {
      run.print(MemberList.write(archive));
    } else {
      for (Member member : Extraction.choose(archive, request, run.host(), run.diagnostics())) {
        write(member.name(), new Bytes(member.content().toArray()));
      }
    }
    return 0;
  }

  /** Writes nothing once {@code -Werror} has turned a warning into an error. */
  private void write(String path, Bytes content) {
    if (!run.diagnostics().hasErrors()) {
      Outputs outputs = new Outputs();
      outputs.file(path, content);
      run.write(outputs, List.of());
    }
  }
}
