package lightwork.conformance.kit;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import lightwork.conformance.command.FileTree;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;

/** A {@code .tar.gz} of the runner and the suite, whose bytes depend only on their content. */
public final class Kit {
  private static final String ROOT = "lightwork-conformance/";
  private static final String LAUNCHER = "conform";
  private static final int PROGRAM_MODE = 0100755;
  private static final int FILE_MODE = 0100644;

  private Kit() {}

  /** Takes the checkout, the kit to write, and the time to give every file. */
  public static void main(String[] arguments) throws IOException {
    pack(Path.of(arguments[0]), Path.of(arguments[1]), Instant.parse(arguments[2]));
  }

  /** Packs the kit of a checkout in which the runner has been built. */
  public static void pack(Path checkout, Path kit, Instant time) throws IOException {
    Path partial = kit.resolveSibling(kit.getFileName() + ".part");
    try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(partial));
        var tar = new TarArchiveOutputStream(new GzipCompressorOutputStream(file), "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Map.Entry<String, Path> member : members(checkout).entrySet()) {
        byte[] content = Files.readAllBytes(member.getValue());
        TarArchiveEntry entry = new TarArchiveEntry(ROOT + member.getKey());
        entry.setMode(member.getKey().equals(LAUNCHER) ? PROGRAM_MODE : FILE_MODE);
        entry.setModTime(time.toEpochMilli());
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    Files.move(partial, kit, StandardCopyOption.REPLACE_EXISTING);
  }

  private static SortedMap<String, Path> members(Path checkout) throws IOException {
    SortedMap<String, Path> members = new TreeMap<>();
    add(members, "", checkout.resolve("conformance/src/main/kit"));
    for (String folder : List.of("features/", "golden/", "docs/")) {
      add(members, folder, checkout.resolve(folder));
    }
    if (Files.exists(checkout.resolve("LICENSE"))) {
      members.put("LICENSE", checkout.resolve("LICENSE"));
    }
    Path runner = checkout.resolve("conformance/target/conform.jar");
    members.put("conform.jar", runner);
    // The manifest is asked, as the folder may still hold libraries of an earlier build.
    try (JarFile jar = new JarFile(runner.toFile())) {
      String libraries = jar.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      for (String library : libraries.split(" ", -1)) {
        members.put(library, runner.resolveSibling(library));
      }
    }
    return members;
  }

  private static void add(Map<String, Path> members, String prefix, Path folder) {
    FileTree.names(folder).forEach(name -> members.put(prefix + name, folder.resolve(name)));
  }
}
