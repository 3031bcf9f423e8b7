package lightwork.conformance.cpu;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lightwork.conformance.check.Bundle;
import lightwork.conformance.check.SuiteException;

/**
 * One step of a CPU, with the state before and after; see golden/cpu/README.md.
 *
 * @param name its file in the archive, and its own name
 */
public record StepVector(String name, JsonObject json) {
  /** The vectors of an archive. */
  public static List<StepVector> in(Path archive) {
    List<StepVector> vectors = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : Bundle.unpack(archive).entrySet()) {
      try {
        String text = file.getKey().endsWith(".json") ? new String(file.getValue(), UTF_8) : "[]";
        for (JsonElement element : JsonParser.parseString(text).getAsJsonArray()) {
          JsonObject json = element.getAsJsonObject();
          vectors.add(new StepVector(file.getKey() + " " + json.get("name").getAsString(), json));
        }
      } catch (JsonParseException | IllegalStateException e) {
        throw new SuiteException(file.getKey() + " in " + archive + " is no list of vectors");
      }
    }
    return vectors;
  }

  /** The line that an emulator is given: the vector without its results. */
  public String question() {
    JsonObject question = json.deepCopy();
    question.remove("final");
    question.remove("cycles");
    question.addProperty("cpu", json.getAsJsonObject("initial").has("md") ? "6309" : "6809");
    return question.toString();
  }

  /** What is wrong with an emulator's line; empty if nothing is. */
  public List<String> faultsOf(String answer, boolean checksCycles) {
    Map<String, Long> actual;
    try {
      actual = values(JsonParser.parseString(answer).getAsJsonObject());
    } catch (RuntimeException e) { // Gson has several kinds for a value of the wrong shape.
      return List.of("the answer is not an object with a final state: " + answer);
    }
    Map<String, Long> expected = values(json);
    if (!checksCycles || !expected.containsKey("cycles")) {
      expected.remove("cycles");
      actual.remove("cycles");
    }
    List<String> faults = new ArrayList<>();
    expected.forEach(
        (key, value) -> {
          if (!value.equals(actual.get(key))) {
            faults.add(
                key
                    + " is "
                    + (actual.containsKey(key) ? actual.get(key) : "missing")
                    + ", not "
                    + value);
          }
        });
    actual.keySet().stream()
        .filter(key -> key.startsWith("ram[") && !expected.containsKey(key))
        .forEach(key -> faults.add(key + " must not be written"));
    return faults;
  }

  private static Map<String, Long> values(JsonObject result) {
    Map<String, Long> values = new TreeMap<>();
    for (Map.Entry<String, JsonElement> part : result.getAsJsonObject("final").entrySet()) {
      if (part.getKey().equals("ram")) {
        for (JsonElement pair : part.getValue().getAsJsonArray()) {
          long address = pair.getAsJsonArray().get(0).getAsLong();
          values.put("ram[" + address + "]", pair.getAsJsonArray().get(1).getAsLong());
        }
      } else {
        values.put(part.getKey(), part.getValue().getAsLong());
      }
    }
    JsonElement cycles = result.get("cycles");
    if (cycles != null && !cycles.isJsonNull()) {
      values.put("cycles", cycles.getAsLong());
    }
    return values;
  }
}
