package lightwork.conformance.command;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;

/** An implementation whose tools are programs, each run as a process of its own. */
public final class ProcessImplementation implements Implementation {
  private static final List<String> SUFFIXES =
      File.separatorChar == '\\' ? List.of(".exe", ".cmd", ".bat") : List.of("");

  static {
    // By default Java starts each process through a helper program, which costs about as much as
    // a whole run of a tool. Only Linux has the direct way, and Java 25 deprecates it.
    if ("Linux".equals(System.getProperty("os.name")) && Runtime.version().feature() < 25) {
      System.getProperties().putIfAbsent("jdk.lang.Process.launchMechanism", "VFORK");
    }
  }

  private final Map<String, List<String>> programs;
  private final CommandLimits limits;
  private final ExecutorService pumps =
      Executors.newCachedThreadPool(ProcessImplementation::daemon);

  /** Takes, for each tool that exists, the words that start it. */
  public ProcessImplementation(Map<String, List<String>> programs, CommandLimits limits) {
    this.programs = Map.copyOf(programs);
    this.limits = limits;
  }

  /** The tools that a folder holds, which need not be all. */
  public static ProcessImplementation in(Path bin, CommandLimits limits) {
    Map<String, List<String>> programs = new HashMap<>();
    for (String tool : ALL_TOOLS) {
      for (String suffix : SUFFIXES) {
        Path program = bin.toAbsolutePath().resolve(tool + suffix);
        if (Files.isRegularFile(program) && Files.isExecutable(program)) {
          programs.putIfAbsent(tool, List.of(program.toString()));
        }
      }
    }
    return new ProcessImplementation(programs, limits);
  }

  public boolean has(String tool) {
    return programs.containsKey(tool);
  }

  @Override
  public Execution run(List<String> words, Path folder, byte[] input) {
    String tool = words.get(0);
    Process process = start(words, folder);
    long deadline = System.nanoTime() + limits.time().toNanos();
    try {
      pumps.execute(() -> feed(process, input));
      Future<byte[]> stdout = pumps.submit(() -> drain(process, process.getInputStream()));
      Future<byte[]> stderr = pumps.submit(() -> drain(process, process.getErrorStream()));
      if (!process.waitFor(deadline - System.nanoTime(), NANOSECONDS)) {
        throw limits.timeExceeded(tool);
      }
      byte[] out = stdout.get(deadline - System.nanoTime(), NANOSECONDS);
      byte[] err = stderr.get(deadline - System.nanoTime(), NANOSECONDS);
      if (Math.max(out.length, err.length) > limits.outputBytes()) {
        throw limits.outputExceeded(tool);
      }
      return new Execution(process.exitValue(), out, err);
    } catch (TimeoutException e) {
      throw limits.timeExceeded(tool);
    } catch (ExecutionException e) {
      throw new NoAnswerException("cannot read the output of " + tool + ": " + e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoAnswerException(tool + " was interrupted");
    } finally {
      stop(process);
    }
  }

  private Process start(List<String> words, Path folder) {
    String tool = words.get(0);
    List<String> program = programs.get(tool);
    if (program == null) {
      throw NoAnswerException.missing(tool);
    }
    List<String> line = new ArrayList<>(program);
    line.addAll(words.subList(1, words.size()));
    try {
      return new ProcessBuilder(line).directory(folder.toFile()).start();
    } catch (IOException e) {
      throw new NoAnswerException("cannot start " + tool + ": " + e.getMessage());
    }
  }

  private static void feed(Process process, byte[] input) {
    try (OutputStream stdin = process.getOutputStream()) {
      stdin.write(input);
    } catch (IOException e) {
      // A tool is free to exit without reading its input.
    }
  }

  /** Reads a stream to its end, or to one byte more than is allowed. */
  private byte[] drain(Process process, InputStream stream) throws IOException {
    try (stream) {
      byte[] bytes = stream.readNBytes(limits.outputBytes() + 1);
      if (bytes.length > limits.outputBytes()) {
        stop(process);
      }
      return bytes;
    }
  }

  /** A tool may be a wrapper script, so its children go too. */
  private static void stop(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      // Through the handle, as Process would also close the streams under their readers.
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "tool streams");
    thread.setDaemon(true);
    return thread;
  }
}
