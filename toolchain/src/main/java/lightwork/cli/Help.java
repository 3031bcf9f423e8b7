package lightwork.cli;

import lightwork.text.Bytes;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/** The texts of {@code --help}, {@code --usage} and {@code --version}. */
public final class Help {
  /** This product's version, which a test holds equal to the build's. */
  public static final String VERSION = "1.0.0";

  private static final int WIDTH = 79;
  private static final int HELP_COLUMN = 30;

  private Help() {}

  /** The text that an option asks for in place of a run; null for any other option. */
  static @Nullable Bytes answer(Tool tool, Option option) {
    String name = option.spec().name();
    if (name.equals("help")) {
      return help(tool);
    }
    return name.equals("usage") ? usage(tool) : name.equals("version") ? version(tool) : null;
  }

  private static Bytes version(Tool tool) {
    return new Bytes().text(tool.word() + " from lwtools 4.25 (Lightwork " + VERSION + ")\n");
  }

  private static Bytes help(Tool tool) {
    Bytes out = new Bytes().text("Usage: " + tool.word() + " " + tool.synopsis() + "\n");
    out.text(tool.word() + ": " + tool.summary() + "\n\n");
    for (Option option : tool.options()) {
      OptionSpec spec = option.spec();
      String letter = spec.letter() == OptionSpec.NO_LETTER ? "    " : "-" + spec.letter() + ", ";
      String forms = "  " + (spec.name().isEmpty() ? spec.shortForm() : letter + spec.longForm());
      int column = Math.max(HELP_COLUMN - 1, forms.length() + 1);
      out.text(forms).repeat(' ', column - forms.length());
      String choices = spec.choices().isEmpty() ? "" : ": " + Text.list(spec.choices(), "or");
      wrap(out, spec.help() + choices, column, HELP_COLUMN - 1);
    }
    return out;
  }

  private static Bytes usage(Tool tool) {
    Bytes out = new Bytes().text("Usage: " + tool.word() + " " + tool.synopsis() + "\nOptions:");
    StringBuilder forms = new StringBuilder();
    for (Option option : tool.options()) {
      OptionSpec spec = option.spec();
      String form = spec.name().isEmpty() ? spec.shortForm().replace(" ", "") : spec.longForm();
      forms.append('[').append(form).append("] ");
    }
    wrap(out, forms.toString(), "Options:".length(), "Options:".length());
    return out;
  }

  /** Adds each word after a blank, going on at {@code indent} when a line is full. */
  private static void wrap(Bytes out, String text, int startColumn, int indent) {
    int column = startColumn;
    int at = 0;
    while (at < text.length()) {
      int blank = text.indexOf(' ', at);
      String word = text.substring(at, blank < 0 ? text.length() : blank);
      if (column + 1 + word.length() > WIDTH) {
        out.add('\n').repeat(' ', indent);
        column = indent;
      }
      out.add(' ').text(word);
      column += 1 + word.length();
      at += 1 + word.length();
    }
    out.add('\n');
  }
}
