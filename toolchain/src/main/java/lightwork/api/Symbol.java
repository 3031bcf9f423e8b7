package lightwork.api;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A name and its final value. */
public final class Symbol {
  private final String name;
  private final int value;
  private final @Nullable String section;
  private final boolean local;

  Symbol(String name, int value, @Nullable String section, boolean local) {
    this.name = name;
    this.value = value;
    this.section = section;
    this.local = local;
  }

  /** Returns the name as its definition spells it. */
  public String name() {
    return name;
  }

  /**
   * Returns the value. From the assembler it has 32 bits, and is an offset if there is a {@link
   * #section}. From the linker it is always absolute, from 0 to 65535.
   */
  public int value() {
    return value;
  }

  /** Returns the name of the section that it lies in, if any. */
  public Optional<String> section() {
    return Optional.ofNullable(section);
  }

  /** Returns whether it belongs to one scope, as {@code loop@} does, so that its name may recur. */
  public boolean isLocal() {
    return local;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol that
        && name.equals(that.name)
        && value == that.value
        && Objects.equals(section, that.section)
        && local == that.local;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, value, section, local);
  }

  @Override
  public String toString() {
    return String.format("%s = $%04X", name, value);
  }
}
