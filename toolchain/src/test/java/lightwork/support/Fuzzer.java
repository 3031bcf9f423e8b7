package lightwork.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lightwork.support.MemoryFolder.Result;
import lightwork.text.Text;
import org.junit.jupiter.api.Assertions;

/** Runs commands on damaged inputs; see docs/architecture.md#fuzzing. */
public final class Fuzzer {
  public static final int SEEDS = 10;

  private static final int QUICK_INPUTS = 200;
  private static final int INPUTS_PER_REPLAY = Integer.getInteger("lightwork.fuzz.replay", 200);
  private static final Duration HANG = Duration.ofSeconds(60);
  private static final Pattern FAILED_NOTE = Pattern.compile("(?m)^line \\d+: |note-fails");
  private static final long SECONDS = Long.getLong("lightwork.fuzz.seconds", 0);
  private static final String BIN = System.getProperty("lightwork.fuzz.bin");

  /** Files, and a command to run on them. */
  public record Trial(MemoryFolder workspace, String command) {}

  private Fuzzer() {}

  public static void run(long seed, Function<Random, Trial> trials) {
    Random random = new Random(seed);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS) / SEEDS;
    int count = 0;
    int successes = 0;
    do {
      successes += Assertions.assertTimeoutPreemptively(HANG, () -> batch(random, trials));
      count += QUICK_INPUTS;
    } while (System.nanoTime() < deadline);
    assertThat(successes).as("inputs that got past every check").isBetween(1, count - 1);
    if (SECONDS > 0) {
      System.out.println("seed " + seed + ": " + count + " inputs, " + successes + " accepted");
    }
  }

  private static int batch(Random random, Function<Random, Trial> trials) throws Exception {
    int successes = 0;
    for (int i = 0; i < QUICK_INPUTS; i++) {
      Trial trial = trials.apply(random);
      Map<String, byte[]> before = new HashMap<>(trial.workspace().files());
      Result result = trial.workspace().run(trial.command());
      try {
        check(result, before, trial.workspace().files());
        // Extraction is left out, as only real folders can be missing.
        if (BIN != null && i % INPUTS_PER_REPLAY == 0 && !trial.command().startsWith("lwar -x")) {
          replay(trial, before, result);
        }
      } catch (AssertionError e) {
        throw new AssertionError(trial.command() + " on the files in " + save(before), e);
      }
      successes += result.status() == 0 ? 1 : 0;
    }
    return successes;
  }

  private static void check(Result result, Map<String, byte[]> before, Map<String, byte[]> after) {
    assertThat(result.error()).doesNotContain("internal error");
    assertThat(result.status()).isIn(0, 1);
    assertThat(after.keySet()).noneMatch(path -> path.startsWith("/") || path.startsWith("../"));
    // A testmode note that fails sets the status, but stops no output.
    if (result.status() != 0 && !FAILED_NOTE.matcher(result.error()).find()) {
      assertThat(result.error()).containsPattern("(?i:error)|Incomplete reference|Cannot resolve");
      assertThat(result.output()).isEmpty();
      assertThat(after).isEqualTo(before);
    }
  }

  /** The executable must do exactly what the JVM did. */
  private static void replay(Trial trial, Map<String, byte[]> before, Result expected)
      throws IOException, InterruptedException {
    Path folder = save(before);
    Path output = folder.resolve(".output");
    Path error = folder.resolve(".error");
    List<String> words = new ArrayList<>(List.of(trial.command().split(" ")));
    words.set(0, Path.of(BIN, words.get(0)).toAbsolutePath().toString());
    Process process =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(error.toFile())
            .start();
    try {
      assertThat(new Result(process.waitFor(), text(output), text(error))).isEqualTo(expected);
    } finally {
      process.destroyForcibly();
    }
    trial.workspace().files().forEach((p, b) -> assertThat(folder.resolve(p)).hasBinaryContent(b));
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private static String text(Path path) throws IOException {
    return Files.readString(path, StandardCharsets.ISO_8859_1);
  }

  private static Path save(Map<String, byte[]> files) throws IOException {
    Path folder = Files.createTempDirectory("lightwork-fuzz");
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  /** Makes up to three changes, some of which put in one of the given words. */
  public static byte[] mutate(byte[] original, Random random, List<String> words) {
    byte[] bytes = original;
    for (int i = random.nextInt(4); i > 0; i--) {
      int at = random.nextInt(bytes.length + 1);
      int span = Math.min(bytes.length - at, 1 + random.nextInt(12));
      int one = Math.min(span, 1);
      byte[] word = Text.bytes(words.get(random.nextInt(words.size())));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, at);
      switch (random.nextInt(12)) {
        case 0 -> at = bytes.length;
        case 1, 2 -> at += span;
        case 3 -> out.write(bytes, at, span);
        case 4 -> out.write(bytes, 0, at);
        case 5, 6 -> out.writeBytes(word);
        case 7, 8 -> {
          out.writeBytes(word);
          at = Math.min(bytes.length, at + word.length);
        }
        default -> {
          out.write(random.nextInt(256) >> random.nextInt(8));
          at += one;
        }
      }
      out.write(bytes, at, bytes.length - at);
      bytes = out.toByteArray();
    }
    return bytes;
  }
}
