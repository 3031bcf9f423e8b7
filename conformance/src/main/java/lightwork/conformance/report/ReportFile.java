package lightwork.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lightwork.conformance.check.SuiteException;

/** Stores a report. */
public final class ReportFile {
  private ReportFile() {}

  /** Makes the folder of a report, and refuses a name that could not be written. */
  public static void prepare(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new SuiteException("cannot write " + file + ": its folder cannot be made");
    }
    if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new SuiteException("cannot write " + file + ": it is a folder, or is protected");
    }
  }

  /** Writes a report as UTF-8. */
  public static void write(Path file, String text) {
    try {
      Files.write(file, text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new SuiteException("cannot write " + file + ": " + e.getMessage());
    }
  }
}
