package lightwork.conformance.golden;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import lightwork.conformance.check.Check;
import lightwork.conformance.check.SuiteException;
import lightwork.conformance.command.FileTree;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Finds golden cases. */
public final class GoldenCases {
  private static final String SCRIPT = "/" + CaseScript.FILE;
  private static final String BUNDLE = ".tar.gz";

  private GoldenCases() {}

  /** Every case below a folder. A bundle {@code NAME.tar.gz} counts as a folder {@code NAME}. */
  public static List<Check> in(Path folder) {
    List<Check> cases = new ArrayList<>();
    for (String name : FileTree.names(folder)) {
      if (name.endsWith(SCRIPT)) {
        String path = without(SCRIPT, name);
        cases.add(new GoldenCase(path, () -> FileTree.read(folder.resolve(path))));
      } else if (name.endsWith(BUNDLE)) {
        cases.addAll(inBundle(without(BUNDLE, name), unpack(folder.resolve(name))));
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

  private static SortedMap<String, byte[]> unpack(Path bundle) {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    try (InputStream file = new BufferedInputStream(Files.newInputStream(bundle));
        var tar = new TarArchiveInputStream(new GzipCompressorInputStream(file), "UTF-8")) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isFile()) {
          entries.put(entry.getName().replaceFirst("^\\./", ""), tar.readAllBytes());
        }
      }
    } catch (IOException e) {
      throw new SuiteException("cannot read " + bundle + ": " + e);
    }
    return entries;
  }

  private static String without(String suffix, String name) {
    return name.substring(0, name.length() - suffix.length());
  }
}
