package lightwork.link;

import java.util.List;
import lightwork.link.Inputs.Library;
import lightwork.object.ObjectSymbol;
import lightwork.object.Relocation;
import lightwork.object.Term;

/**
 * Reports the conditions that have two wordings: our own, and the one that compilers expect; see
 * docs/reference/diagnostics.md#the-lwtools-style.
 */
interface LinkMessages {
  /** A library supplies nothing. Its place among the {@code -l} options counts from 0. */
  void unusedLibrary(Library library, int place);

  /** A section that does not exist has padding, and the layout is still empty. */
  void paddingDropped(String section);

  /** The search for a name first met an export of a section that is not placed. */
  void passedOver(String name, Instance exporter);

  void missingEntry(String name);

  /** A term of a relocation names a symbol that is not found. */
  void missing(Term term, Relocation relocation, Instance user);

  /** Reports what was kept back until all relocations had been tried. */
  void finish(Layout layout, List<ObjectSymbol> sectionSymbols, SymbolValues values);
}
