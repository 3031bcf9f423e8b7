package lightwork.conformance.golden;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import lightwork.conformance.check.Bundle;
import lightwork.conformance.check.Check;
import lightwork.conformance.command.FileTree;

/** Finds golden cases. */
public final class GoldenCases {
  private static final String SCRIPT = "/" + CaseScript.FILE;
  private static final String BUNDLE = ".tar.gz";
  private static final String CPU_VECTORS = "cpu/";

  private GoldenCases() {}

  /** Every case below a folder. A bundle {@code NAME.tar.gz} counts as a folder {@code NAME}. */
  public static List<Check> in(Path folder) {
    List<Check> cases = new ArrayList<>();
    for (String name : FileTree.names(folder)) {
      if (name.endsWith(SCRIPT)) {
        String path = without(SCRIPT, name);
        cases.add(new GoldenCase(path, () -> FileTree.read(folder.resolve(path))));
      } else if (name.endsWith(BUNDLE) && !name.startsWith(CPU_VECTORS)) {
        cases.addAll(inBundle(without(BUNDLE, name), Bundle.unpack(folder.resolve(name))));
      }
    }
    return cases;
  }

  private static List<Check> inBundle(String bundle, SortedMap<String, byte[]> entries) {
    List<Check> cases = new ArrayList<>();
    for (String name : entries.keySet()) {
      if (name.endsWith(SCRIPT)) {
        String path = without(SCRIPT, name);
        cases.add(new GoldenCase(bundle + "/" + path, () -> below(path + "/", entries)));
      }
    }
    return cases;
  }

  private static Map<String, byte[]> below(String prefix, SortedMap<String, byte[]> entries) {
    Map<String, byte[]> files = new TreeMap<>();
    entries
        .subMap(prefix, prefix + Character.MAX_VALUE)
        .forEach((name, content) -> files.put(name.substring(prefix.length()), content));
    return files;
  }

  private static String without(String suffix, String name) {
    return name.substring(0, name.length() - suffix.length());
  }
}
