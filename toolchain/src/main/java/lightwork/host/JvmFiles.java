package lightwork.host;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import lightwork.text.Bytes;

/** Replaces files on the JVM; see docs/reference/diagnostics.md#how-files-are-written. */
final class JvmFiles {
  private static final int LINK_LIMIT = 40;

  private JvmFiles() {}

  static PendingFile prepare(String name, Path path, Bytes content)
      throws IOException, HostException {
    boolean exists = Files.exists(path);
    if (Files.isDirectory(path)) {
      throw new HostException(name, HostException.DIRECTORY);
    }
    if (exists && !Files.isRegularFile(path)) {
      return inPlace(name, path, content);
    }
    if (exists && !Files.isWritable(path)) {
      throw new HostException(name, HostException.DENIED);
    }
    Path target = followLinks(name, path);
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".lightwork-" + unique);
    Replacement replacement = new Replacement(name, temporary, target);
    try {
      write(temporary, content, StandardOpenOption.CREATE_NEW);
      if (exists && path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      return replacement;
    } catch (IOException e) {
      replacement.discard();
      if (exists && e instanceof AccessDeniedException) {
        return inPlace(name, path, content); // The folder is read-only, but the file is not.
      }
      throw e;
    }
  }

  private static PendingFile inPlace(String name, Path path, Bytes content) {
    return () -> {
      try {
        write(path, content);
      } catch (IOException e) {
        throw JvmHost.failure(name, e);
      }
    };
  }

  private static void write(Path path, Bytes content, OpenOption... options) throws IOException {
    try (OutputStream stream = Files.newOutputStream(path, options)) {
      stream.write(content.array(), 0, content.size());
    }
  }

  private static Path followLinks(String name, Path path) throws IOException, HostException {
    Path target = path;
    for (int i = 0; i < LINK_LIMIT; i++) {
      if (!Files.isSymbolicLink(target)) {
        return target;
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    throw new HostException(name, HostException.LINK_LOOP);
  }

  private record Replacement(String name, Path temporary, Path target) implements PendingFile {
    @Override
    public void commit() throws HostException {
      try {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw JvmHost.failure(name, e);
      }
    }

    @Override
    public void discard() {
      try {
        Files.deleteIfExists(temporary);
      } catch (IOException e) {
        // The failure that led here is the one to report.
      }
    }

    @Override
    public boolean writesOnCommit() {
      return false;
    }
  }
}
