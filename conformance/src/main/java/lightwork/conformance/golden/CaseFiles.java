package lightwork.conformance.golden;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import lightwork.conformance.check.SuiteException;

/** The files of a case, sorted by what they are for. */
record CaseFiles(
    String script, SortedMap<String, byte[]> inputs, SortedMap<String, byte[]> expected) {
  static final String EXPECTED = "expected/";

  /** Takes every file of a case, by its name within the case. */
  static CaseFiles of(Map<String, byte[]> files) {
    byte[] script = files.get(CaseScript.FILE);
    if (script == null) {
      throw new SuiteException("there is no " + CaseScript.FILE);
    }
    SortedMap<String, byte[]> inputs = new TreeMap<>();
    SortedMap<String, byte[]> expected = new TreeMap<>();
    files.forEach(
        (name, content) -> {
          if (name.startsWith(EXPECTED)) {
            expected.put(name.substring(EXPECTED.length()), content);
          } else if (!name.equals(CaseScript.FILE)) {
            inputs.put(name, content);
          }
        });
    return new CaseFiles(new String(script, UTF_8), inputs, expected);
  }
}
