package lightwork.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A copy of the built checkout, at a path with blanks, that a test may change or delete. Maven is
 * replaced by a script that records its calls, as a second real build would take minutes.
 */
public final class Checkout {
  private final Path scratch;
  private final Path root;

  public Checkout(Path scratch) throws IOException {
    this.scratch = scratch;
    root = Files.createDirectories(scratch.resolve("my clone"));
    new Shell(Shell.ROOT)
        .output(
            """
            tar -cf - --exclude='examples/*/build/[!.]*' README.md pom.xml docs examples tools \
              toolchain/pom.xml toolchain/src/main/c toolchain/src/main/dist toolchain/target/dist \
              toolchain/target/lightwork.jar | tar -xmf - -C "$1"
            find "$1/pom.xml" "$1/toolchain" -exec touch -h -t 202001010000 {} +
            touch -t 202101010000 "$1/toolchain/target/dist.stamp"
            """,
            root);
    mavenRuns("echo chatter; cat; sleep 0.2; touch toolchain/target/dist.stamp");
  }

  public Path root() {
    return root;
  }

  public Path resolve(String path) {
    return root.resolve(path);
  }

  /** Sets what the stand-in for Maven does. */
  void mavenRuns(String script) throws IOException {
    Path maven = Files.createDirectories(scratch.resolve("stand-ins")).resolve("mvn");
    Files.writeString(maven, "#!/bin/sh\necho \"$*\" >>../maven.calls\n" + script + "\n");
    new Shell(scratch).output("chmod +x \"$1\"", maven);
  }

  /** The arguments of each call of Maven so far. */
  List<String> mavenCalls() throws IOException {
    Path calls = scratch.resolve("maven.calls");
    return Files.exists(calls) ? Files.readAllLines(calls) : List.of();
  }

  /** A shell in any folder, in which $CLONE is this checkout. */
  public Shell shell(Path folder) {
    return new Shell(folder).withFirstOnPath(scratch.resolve("stand-ins")).with("CLONE", root);
  }
}
