package lightwork.cli;

import java.util.ArrayList;
import java.util.List;
import lightwork.asm.program.Options;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.SourcePitfall;
import lightwork.text.Ascii;
import lightwork.text.LeadingNumber;

/** The assembler's options as a command line gives them, for every tool that reads source. */
final class SourceOptions {
  final Options options = new Options();

  /** They wait for the {@code -W} options, which may come later. */
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** See docs/reference/lwasm-command-line.md#defining-symbols. */
  void define(String argument) {
    int equals = argument.indexOf('=');
    String text = equals < 0 ? "1" : argument.substring(equals + 1);
    LeadingNumber number = LeadingNumber.inAnyBase(text);
    options.define(equals < 0 ? argument : argument.substring(0, equals), (int) number.value());
    if (number.end() < text.length() && !Ascii.isLetter(text.charAt(0))) {
      warnings.add(Diagnostic.of(SourcePitfall.DEFINE_VALUE, argument, (int) number.value()));
    }
  }

  void reportWarnings(Diagnostics diagnostics) {
    warnings.forEach(diagnostics::add);
  }
}
