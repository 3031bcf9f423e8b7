package lightwork.link;

import java.util.List;
import lightwork.diag.Diagnostics;
import lightwork.diag.LinkProblem;
import lightwork.diag.ScriptProblem;
import lightwork.link.Inputs.Library;
import lightwork.object.ObjectSymbol;
import lightwork.object.PrintedNames;
import lightwork.object.Relocation;
import lightwork.object.Term;
import lightwork.text.NameTable;

/** Our own wording, which speaks of each name once and gives the likely cause. */
final class ExplainedMessages implements LinkMessages {
  private final Script script;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final MissingSymbols missing = new MissingSymbols();
  private final NameTable<Boolean> passedOver = new NameTable<>();

  ExplainedMessages(Script script, Inputs inputs, Diagnostics diagnostics) {
    this.script = script;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  @Override
  public void unusedLibrary(Library library, int place) {
    diagnostics.add(LinkProblem.UNUSED_LIBRARY, library.path());
  }

  @Override
  public void paddingDropped(String section) {
    diagnostics.add(ScriptProblem.PADDING_DROPPED, PrintedNames.shown(section));
  }

  @Override
  public void passedOver(String name, Instance exporter) {
    if (passedOver.put(name, true) == null) {
      diagnostics.add(LinkProblem.EXPORT_PASSED_OVER, PrintedNames.shown(name), exporter);
    }
  }

  @Override
  public void missingEntry(String name) {
    missing.addEntry(name, script.entry().source());
  }

  @Override
  public void missing(Term term, Relocation relocation, Instance user) {
    if (term.kind() == Term.LOCAL) {
      String name = PrintedNames.shown(term.name());
      diagnostics.add(LinkProblem.UNDEFINED_LOCAL_SYMBOL, name, user.describe(relocation));
    } else {
      missing.add(term.name(), user, relocation);
    }
  }

  @Override
  public void finish(Layout layout, List<ObjectSymbol> sectionSymbols, SymbolValues values) {
    missing.report(inputs, script, sectionSymbols, diagnostics);
  }
}
