package lightwork.conformance.check;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** A {@code .tar.gz} of the suite. */
public final class Bundle {
  private Bundle() {}

  /** Its files, by name. */
  public static SortedMap<String, byte[]> unpack(Path bundle) {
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
}
