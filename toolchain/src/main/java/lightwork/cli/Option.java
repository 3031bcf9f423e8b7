package lightwork.cli;

/** A row in a tool's option table. */
public interface Option {
  OptionSpec spec();
}
