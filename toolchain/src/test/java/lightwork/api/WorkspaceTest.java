package lightwork.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lightwork.host.HostException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
  @TempDir Path folder;

  private static String read(Workspace workspace, Object path) throws HostException {
    return new String(workspace.host().read(path.toString()), UTF_8);
  }

  @Test
  @Timeout(10)
  void filesAreAddedInLinearTimeAndEarlierWorkspacesStayAsTheyWere() throws HostException {
    Workspace first = Workspace.inMemory().with("0", "first");
    Workspace last = first;
    for (int i = 0; i < 60_000; i++) {
      last = last.with(Integer.toString(i % 50_000), "text " + i);
    }
    assertThat(read(last, "0")).isEqualTo("text 50000");
    assertThat(read(last, "49999")).isEqualTo("text 49999");
    assertThat(read(first, "0")).isEqualTo("first");
  }

  @Test
  void anInterruptedThreadCanReadTheDisk() throws IOException, HostException {
    Files.writeString(folder.resolve("a.inc"), "disk");
    Thread.currentThread().interrupt();
    try {
      assertThat(read(Workspace.onDisk(folder), "a.inc")).isEqualTo("disk");
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aFileHidesTheSameFileUnderAnySpelling() throws IOException, HostException {
    Path real = Files.createDirectory(folder.resolve("real"));
    Path file = Files.writeString(real.resolve("a.inc"), "disk");
    Workspace disk = Workspace.onDisk(real);
    assertThat(read(disk.with(file.toString(), "memory"), "./a.inc")).isEqualTo("memory");
    assertThat(read(disk.with("a.inc", "memory"), file)).isEqualTo("memory");
    assertThat(read(disk.with(real + "/new.inc", "memory"), "../real/new.inc")).isEqualTo("memory");
    assertThat(read(disk.with("a.inc", "older").with(file.toString(), "newer"), "a.inc"))
        .isEqualTo("newer");

    Workspace linked = Workspace.onDisk(Files.createSymbolicLink(folder.resolve("link"), real));
    assertThat(read(linked.with(file.toString(), "memory"), "a.inc")).isEqualTo("memory");
  }
}
