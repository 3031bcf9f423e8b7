package lightwork.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import lightwork.cli.Main;
import lightwork.host.FaultyHost.Calls;
import lightwork.host.FaultyHost.Disk;
import lightwork.text.Bytes;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Fails each call of the system in turn; see docs/reference/diagnostics.md#how-files-are-written.
 */
class FailingCallsTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);
  private static final int LONG_SOURCE_LINES = 3000;
  private static final Map<String, String> OLD =
      Map.of(
          "main.asm", "here fcc /new/\n",
          "long.asm", "* remark\n".repeat(LONG_SOURCE_LINES),
          "out.bin", "longer than the new one",
          "out.lst", "shorter",
          "out.map", "a map",
          "lib.a", "LWAR1V\0");

  @TempDir Path scratch;

  private record Attempt(int status, Calls calls, Path folder, Map<String, String> files) {}

  private Attempt attempt(Disk disk, IntPredicate fails, ToIntFunction<Host> job)
      throws IOException {
    Path folder = Files.createTempDirectory(scratch, "attempt");
    for (Map.Entry<String, String> file : OLD.entrySet()) {
      Path path = Files.writeString(folder.resolve(file.getKey()), file.getValue());
      Files.setLastModifiedTime(path, LONG_AGO);
    }
    Calls calls = new Calls(folder, disk, fails);
    int status = job.applyAsInt(new FaultyHost(calls));
    assertThat(calls.open).as("files left open after %s", calls.failed).isEmpty();
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path path : paths.toList()) {
        files.put(path.getFileName().toString(), Files.readString(path, ISO_8859_1));
      }
    }
    return new Attempt(status, calls, folder, files);
  }

  /** Returns the files of a run in which nothing fails. */
  private Map<String, String> assertAllOrNone(Disk disk, ToIntFunction<Host> job)
      throws IOException {
    Attempt clean = attempt(disk, call -> false, job);
    assertThat(clean.status()).as(clean.calls().error()).isZero();
    int refusals = 0;
    for (int i = 0; ; i++) {
      int chosen = i;
      Attempt run = attempt(disk, call -> call == chosen, job);
      List<String> failed = run.calls().failed;
      if (failed.isEmpty()) {
        assertThat(refusals).isGreaterThan(3);
        return clean.files();
      }
      run.files().keySet().removeIf(name -> mayStay(name, failed.get(0)));
      String what = "call " + i + ", " + failed + ": " + run.calls().error();
      assertThat(run.status()).as(what).isIn(0, 1);
      assertThat(run.files()).as(what).isEqualTo(run.status() == 0 ? clean.files() : OLD);
      if (run.status() == 1) {
        refusals++;
        for (String name : OLD.keySet()) {
          assertThat(Files.getLastModifiedTime(run.folder().resolve(name)))
              .as(what)
              .isEqualTo(LONG_AGO);
        }
      }
    }
  }

  /** An empty lock file is harmless, and only its holder may remove it. */
  private static boolean mayStay(String name, String failedCall) {
    return name.startsWith(".lightwork-")
        && (failedCall.equals("remove")
            || (name.endsWith(".lock") && List.of("lock", "read", "rename").contains(failedCall)));
  }

  private static ToIntFunction<Host> command(String line) {
    return host -> Main.run(List.of(line.split(" ")), host);
  }

  private static ToIntFunction<Host> assembly(Disk disk) {
    String newFile = disk == Disk.FULL_FOLDER ? "" : " --symbol-dump=out.sym";
    return command("lwasm -r -oout.bin -lout.lst -mout.map --depfile=-" + newFile + " main.asm");
  }

  @ParameterizedTest
  @EnumSource
  void anAssemblyWritesAllItsFilesOrNone(Disk disk) throws IOException {
    assertThat(assertAllOrNone(disk, assembly(disk)))
        .containsEntry("out.bin", "new")
        .hasSize(OLD.size() + (disk == Disk.FULL_FOLDER ? 0 : 1));
  }

  @ParameterizedTest
  @EnumSource
  void aListingOfSeveralPiecesIsWrittenWholeOrNotAtAll(Disk disk) throws IOException {
    Map<String, String> files =
        assertAllOrNone(disk, command("lwasm -r -oout.bin -lout.lst -s long.asm main.asm"));
    assertThat(files.get("out.lst").lines().filter(line -> line.endsWith("* remark")).distinct())
        .hasSize(LONG_SOURCE_LINES);
    assertThat(files.get("out.lst").lines())
        .hasSize(LONG_SOURCE_LINES + 4)
        .endsWith("", "Symbol Table:", "[ G] here" + " ".repeat(29) + "0000");
  }

  @ParameterizedTest
  @EnumSource
  void anArchiveGetsItsMemberOrStaysAsItWas(Disk disk) throws IOException {
    Map<String, String> files = assertAllOrNone(disk, command("lwar -a lib.a main.asm"));
    assertThat(files).containsOnlyKeys(OLD.keySet());
    assertThat(files.get("lib.a")).contains(OLD.get("main.asm"));
  }

  @ParameterizedTest
  @EnumSource
  void aFileWrittenInPiecesIsAsSafeAsTheOthers(Disk disk) throws IOException {
    assertThat(assertAllOrNone(disk, FailingCallsTest::writeInPieces))
        .containsEntry("out.bin", "one two")
        .containsEntry("out.lst", "");
  }

  private static int writeInPieces(Host host) {
    try {
      PendingFile file = host.create("out.bin");
      try {
        file.write(new Bytes().text("one "));
        file.write(new Bytes().text("two"));
        Outputs outputs = new Outputs();
        outputs.add(file);
        outputs.file("out.lst", new Bytes());
        outputs.commit(host);
        return 0;
      } finally {
        file.discard();
      }
    } catch (HostException e) {
      return 1;
    }
  }

  /** No call works from some moment on, which is also what a killed run comes to. */
  @ParameterizedTest
  @EnumSource(names = {"EXCHANGES", "ONLY_RENAMES"})
  void aRunThatCannotCleanUpLeavesNoFileHalfWritten(Disk disk) throws IOException {
    Map<String, String> clean = attempt(disk, call -> false, assembly(disk)).files();
    Attempt run;
    int first = 0;
    do {
      int chosen = first++;
      run = attempt(disk, call -> call >= chosen, assembly(disk));
      if (run.status() != 0) {
        assertThat(run.files().values()).as("from call %d", chosen).containsAll(OLD.values());
      }
      run.files().keySet().removeIf(name -> name.startsWith(".lightwork-"));
      run.files().forEach((name, text) -> assertThat(text).isIn(OLD.get(name), clean.get(name)));
    } while (!run.calls().failed.isEmpty());
  }
}
