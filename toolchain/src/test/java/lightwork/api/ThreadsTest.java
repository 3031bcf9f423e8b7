package lightwork.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  private static final String SHARED =
      """
       pragma autobranchlength,noforwardrefmax
      step macro
       lbra over@
       fdb \\1
      over@ fcb 300
       endm
       section code
       step value
       step far+value
      """;

  private final Workspace common =
      Workspace.inMemory()
          .with("shared.inc", SHARED)
          .with("far.o", LinkerTest.object(" export far\nfar rts\n"));
  private final Assembler assembler =
      Assembler.builder().format(Assembler.Format.OBJ).pragma("undefextern").listing(true).build();
  private final Linker linker = Linker.builder().format(Linker.Format.RAW).build();

  @Test
  void runsOnManyThreadsDoNotSeeEachOther() throws Exception {
    List<Callable<Object>> jobs = new ArrayList<>();
    for (int n = 0; n < 500; n++) {
      int value = n;
      jobs.add(Executors.callable(() -> buildAndCheck(value)));
    }
    ExecutorService threads = Executors.newFixedThreadPool(16);
    try {
      for (Future<Object> job : threads.invokeAll(jobs)) {
        job.get();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private void buildAndCheck(int value) {
    Workspace files = common.with("main.asm", " include shared.inc\nvalue equ " + value + "\n");
    Result<Assembly> unit = assembler.assemble(files, "main.asm");
    assertThat(unit.diagnostics()).hasSize(2);
    assertThat(unit.orElseThrow().symbol("value")).map(Symbol::value).hasValue(value);
    Workspace objects = files.with("main.o", unit.orElseThrow().bytes());
    assertThat(linker.link(objects, "main.o", "far.o").orElseThrow().bytes())
        .asHexString()
        .isEqualTo("2002%04X2C2002%04X2C39", value, value + 10);
  }
}
