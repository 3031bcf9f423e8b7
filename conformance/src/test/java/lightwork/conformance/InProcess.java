package lightwork.conformance;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import lightwork.cli.JvmMain;
import lightwork.conformance.command.CommandLimits;
import lightwork.conformance.command.Execution;
import lightwork.conformance.command.Implementation;
import lightwork.conformance.command.NoAnswerException;

/** Lightwork's JVM build, run without the cost of starting a JVM for each command. */
public final class InProcess implements Implementation {
  /** A thread that hangs cannot be stopped, so it must not keep the tests from ending. */
  private final ExecutorService daemons =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "tool");
            thread.setDaemon(true);
            return thread;
          });

  @Override
  public Execution run(List<String> words, Path folder, byte[] input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Future<Integer> running =
        daemons.submit(() -> JvmMain.run(words, folder, new ByteArrayInputStream(input), out, err));
    try {
      int status = running.get(CommandLimits.DEFAULT.time().toNanos(), NANOSECONDS);
      return new Execution(status, out.toByteArray(), err.toByteArray());
    } catch (TimeoutException e) {
      throw CommandLimits.DEFAULT.timeExceeded(words.get(0));
    } catch (ExecutionException e) {
      throw new NoAnswerException(words.get(0) + " crashed: " + e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoAnswerException(words.get(0) + " was interrupted");
    }
  }
}
