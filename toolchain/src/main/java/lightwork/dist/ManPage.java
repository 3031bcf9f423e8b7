package lightwork.dist;

import java.util.ArrayList;
import java.util.List;
import lightwork.cli.Help;
import lightwork.cli.Option;
import lightwork.cli.OptionSpec;
import lightwork.cli.Tool;
import lightwork.text.Text;

/** Adds the parts of a man page that come from the option table to its written parts. */
final class ManPage {
  private ManPage() {}

  static String of(Tool tool, String template) {
    return template
        .replace("@HEADING@\n", heading(tool))
        .replace("@OPTIONS@\n", options(tool))
        .replace("@FOOTING@\n", footing(tool));
  }

  private static String heading(Tool tool) {
    // The page has no date, so that two builds give the same bytes.
    return """
        .TH %s 1 "" "Lightwork %s" "Lightwork Manual"
        .SH NAME
        %s \\- %s
        .SH SYNOPSIS
        .B %s
        %s
        """
        .formatted(
            tool.name(), Help.VERSION, tool.word(), tool.summary(), tool.word(), tool.synopsis());
  }

  private static String options(Tool tool) {
    StringBuilder out = new StringBuilder(".SH OPTIONS\n");
    if (tool.sharesOptionGrammar()) {
      out.append("Options and files can be mixed in any order.\n");
      out.append("A long option takes its argument only after an equals sign.\n");
    }
    for (Option option : tool.options()) {
      OptionSpec spec = option.spec();
      List<String> forms = new ArrayList<>();
      for (String form : List.of(spec.shortForm(), spec.longForm())) {
        if (!form.isEmpty()) {
          forms.add("\\fB" + escape(form) + "\\fR");
        }
      }
      String choices = spec.choices().isEmpty() ? "" : ": " + Text.list(spec.choices(), "or");
      out.append(".TP\n").append(String.join(", ", forms)).append('\n');
      out.append("\\&").append(escape(spec.help() + choices)).append(".\n");
    }
    return out.toString();
  }

  private static String footing(Tool tool) {
    List<String> others = new ArrayList<>();
    for (Tool other : Tool.values()) {
      if (other != tool) {
        others.add(".BR " + other.word() + " (1)");
      }
    }
    return """
        .SH BUGS
        Exit status 70 means an internal error. Please report it, with the input.
        .SH HISTORY
        Lightwork is an independent replacement for William Astle's LWTOOLS.
        .SH SEE ALSO
        %s
        .PP
        The full manual starts at
        .I share/doc/lightwork/docs/README.md
        under the prefix where Lightwork is installed.
        """
        .formatted(String.join(",\n", others));
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-");
  }
}
