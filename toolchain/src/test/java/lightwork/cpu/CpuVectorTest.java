package lightwork.cpu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import lightwork.isa.OpcodeMap;
import lightwork.isa.Processor;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs golden/cpu, or the archives in the folder that {@code lightwork.cpu.vectors} names. */
class CpuVectorTest {
  @TestFactory
  Stream<DynamicTest> everyVectorGivesItsStateAndCycles() throws IOException {
    Path given = Path.of(System.getProperty("lightwork.cpu.vectors", "golden/cpu"));
    Path folder = Files.isDirectory(given) ? given : Path.of("..").resolve(given);
    List<Path> archives;
    try (Stream<Path> files = Files.list(folder)) {
      archives = files.filter(file -> file.toString().endsWith(".tar.gz")).sorted().toList();
    }
    assertThat(archives).as("the archives in " + folder).isNotEmpty();
    return archives.stream()
        .map(archive -> dynamicTest(archive.getFileName().toString(), () -> run(archive)));
  }

  private static void run(Path archive) throws IOException {
    Map<Boolean, Bench> benches =
        Map.of(false, new Bench(Processor.MC6809), true, new Bench(Processor.HD6309));
    List<String> failures = new ArrayList<>();
    int count = 0;
    try (var tar =
        new TarArchiveInputStream(
            new GZIPInputStream(new BufferedInputStream(Files.newInputStream(archive))))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.getName().endsWith(".json")) {
          String text = new String(tar.readAllBytes(), UTF_8);
          for (JsonElement element : JsonParser.parseString(text).getAsJsonArray()) {
            JsonObject vector = element.getAsJsonObject();
            Bench bench = benches.get(vector.getAsJsonObject("initial").has("md"));
            String difference = bench.difference(vector);
            count++;
            if (!difference.isEmpty()) {
              failures.add(entry.getName() + " " + vector.get("name") + ":" + difference);
            }
          }
        }
      }
    }
    assertThat(count).as("vectors").isPositive();
    assertThat(failures.stream().limit(40))
        .as("%d of %d vectors fail", failures.size(), count)
        .isEmpty();
  }

  /** A CPU whose every write is seen. */
  private static final class Bench implements Watcher {
    private final Cpu cpu;
    private final Map<Integer, Integer> ram = new TreeMap<>();
    private boolean wasUndefined;

    Bench(Processor processor) {
      cpu = new Cpu(new OpcodeMap(processor), this);
      for (int address = 0; address < Memory.SIZE; address++) {
        cpu.memory().setCell(address, Memory.WATCH_WRITE);
      }
    }

    String difference(JsonObject vector) {
      cpu.restart();
      ram.clear();
      wasUndefined = false;
      JsonObject initial = vector.getAsJsonObject("initial");
      bytes(initial).forEach(this::write);
      registers(initial).forEach(cpu.registers()::set);
      raise(vector.getAsJsonArray("pending"));
      cpu.run(0);
      if (vector.has("wake")) {
        raise(vector.getAsJsonArray("wake"));
        cpu.run(0);
      }
      StringBuilder difference = new StringBuilder(wasUndefined ? " undefined" : "");
      JsonObject expected = vector.getAsJsonObject("final");
      registers(expected)
          .forEach((name, value) -> compare(difference, name, cpu.registers().get(name), value));
      compare(difference, "ram", ram, bytes(expected));
      compare(difference, "waiting", cpu.isWaiting(), false);
      if (!vector.get("cycles").isJsonNull()) {
        compare(difference, "cycles", cpu.cycles(), vector.get("cycles").getAsLong());
      }
      return difference.toString();
    }

    private static void compare(StringBuilder to, Object what, Object actual, Object expected) {
      if (!actual.equals(expected)) {
        to.append(" ").append(what).append(" is ").append(actual).append(", not ").append(expected);
      }
    }

    private void raise(JsonArray lines) {
      for (JsonElement line : lines == null ? new JsonArray() : lines) {
        cpu.lines().set(Event.valueOf(line.getAsString().toUpperCase(Locale.ROOT)), 0);
      }
    }

    private static Map<CpuRegister, Integer> registers(JsonObject state) {
      Map<CpuRegister, Integer> values = new TreeMap<>();
      for (String name : state.keySet()) {
        if (!name.equals("ram")) {
          values.put(CpuRegister.named(name), state.get(name).getAsInt());
        }
      }
      return values;
    }

    private static Map<Integer, Integer> bytes(JsonObject state) {
      Map<Integer, Integer> bytes = new TreeMap<>();
      for (JsonElement pair : state.getAsJsonArray("ram")) {
        bytes.put(pair.getAsJsonArray().get(0).getAsInt(), pair.getAsJsonArray().get(1).getAsInt());
      }
      return bytes;
    }

    @Override
    public int read(int address) {
      throw new AssertionError("no read is watched");
    }

    @Override
    public void write(int address, int value) {
      ram.put(address, value);
      cpu.memory().setCell(address, Memory.WATCH_WRITE | value);
    }

    @Override
    public boolean mayEnter(Event event) {
      return true;
    }

    @Override
    public void undefinedInstruction() {
      wasUndefined = true;
    }
  }
}
