package lightwork.api;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import lightwork.diag.CommandProblem;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.Style;
import lightwork.text.Bytes;
import lightwork.text.TooLargeException;
import org.jspecify.annotations.Nullable;

/**
 * What came of one run: its diagnostics, and a value unless one of them is an error.
 *
 * @param <T> what the run makes
 */
public final class Result<T> {
  private final @Nullable T value;
  private final List<Diagnostic> diagnostics;

  private Result(@Nullable T value, List<Diagnostic> diagnostics) {
    this.value = value;
    this.diagnostics = diagnostics;
  }

  /** Does the work of a tool under some {@code -W} words, with all its failures as diagnostics. */
  static <T> Result<T> of(
      String tool, List<String> warnings, Function<Diagnostics, @Nullable T> work) {
    Diagnostics found = new Diagnostics();
    T value = null;
    try {
      warnings.forEach(found::choose);
      value = work.apply(found);
    } catch (Failure failure) {
      found.add(failure);
    } catch (TooLargeException e) {
      found.add(new Failure(CommandProblem.OUTPUT_TOO_LARGE, Bytes.LIMIT >> 20));
    } catch (RuntimeException | StackOverflowError e) {
      found.add(new Failure(CommandProblem.INTERNAL_ERROR, e));
    }
    Style style = Style.defaultFor(tool);
    return new Result<>(
        found.hasErrors() ? null : value,
        found.all().stream().map(each -> new Diagnostic(each, tool, style)).toList());
  }

  /** Returns whether there is a value. There may still be warnings. */
  public boolean succeeded() {
    return value != null;
  }

  /** Returns what the run made, or nothing if it failed. */
  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  /**
   * Returns what the run made.
   *
   * @throws NoSuchElementException if it failed, with the diagnostics as the message
   */
  public T orElseThrow() {
    if (value == null) {
      throw new NoSuchElementException(
          diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    }
    return value;
  }

  /** Returns the errors and warnings, in the order in which the command shows them. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
