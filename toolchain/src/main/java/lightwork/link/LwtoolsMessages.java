package lightwork.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lightwork.diag.Diagnostics;
import lightwork.diag.LinkProblem;
import lightwork.link.Inputs.Library;
import lightwork.object.ObjectSymbol;
import lightwork.object.Relocation;
import lightwork.object.Term;
import lightwork.text.Bytes;
import lightwork.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The wording of lwtools, which compilers match line by line; see
 * docs/reference/diagnostics.md#the-lwtools-style.
 *
 * <p>The lines about symbols depend on the whole of a relocation and have an order of their own. So
 * they come from a second search, which a link that has nothing to report never makes.
 */
final class LwtoolsMessages implements LinkMessages {
  /** See docs/reference/diagnostics.md#limits-of-the-linker-and-archiver. */
  private static final int TEXT_LIMIT = 8 << 20;

  private static final int LONGEST_NAME = 4096;
  private static final String NOT_INCLUDED = " which is not going to be included";

  private final Script script;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Bytes lines = new Bytes(0);
  private boolean hasPassedOver;
  private boolean hasMissing;

  LwtoolsMessages(Script script, Inputs inputs, Diagnostics diagnostics) {
    this.script = script;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  @Override
  public void unusedLibrary(Library library, int place) {
    warn("library -l" + shown(library.name()) + " (" + place + ") does not resolve any symbols");
  }

  @Override
  public void paddingDropped(String section) {
    warn("no instances of section listed in link script: " + shown(section));
  }

  private void warn(String text) {
    diagnostics.add(LinkProblem.LWTOOLS_WARNING, "Warning: " + text + "\n");
  }

  /** In a damaged file, a name can be as long as the file and hold a line end. */
  private static String shown(String name) {
    return Text.printable(name.substring(0, Math.min(name.length(), LONGEST_NAME)));
  }

  @Override
  public void passedOver(String name, Instance exporter) {
    hasPassedOver = true;
  }

  @Override
  public void missingEntry(String name) {
    hasMissing = true;
  }

  @Override
  public void missing(Term term, Relocation relocation, Instance user) {
    hasMissing = true;
  }

  @Override
  public void finish(Layout layout, List<ObjectSymbol> sectionSymbols, SymbolValues values) {
    if (!hasMissing && !hasPassedOver) {
      return;
    }
    String entry = script.entry().symbol();
    if (entry != null && !search(Term.external(entry), null, values)) {
      line("Cannot resolve exec address '" + shown(entry) + "'");
    }
    boolean[] done = new boolean[inputs.instances().length];
    for (Instance user : layout.toArray()) {
      if (!done[user.number]) {
        done[user.number] = true;
        for (Relocation relocation : byOffset(user.section.relocations())) {
          search(relocation, user, values);
        }
      }
    }
    LinkProblem kind = hasMissing ? LinkProblem.LWTOOLS_ERROR : LinkProblem.LWTOOLS_WARNING;
    diagnostics.add(kind, lines);
    if (isFull()) {
      diagnostics.add(LinkProblem.MESSAGES_CUT_SHORT, TEXT_LIMIT >> 20);
    }
  }

  private static List<Relocation> byOffset(List<Relocation> stored) {
    List<Relocation> sorted = new ArrayList<>(stored);
    Collections.reverse(sorted);
    sorted.sort((a, b) -> a.offset() - b.offset());
    return sorted;
  }

  private void search(Relocation relocation, Instance user, SymbolValues values) {
    List<Term> missing = new ArrayList<>(0);
    boolean anyFound = false;
    for (Term term : relocation.terms()) {
      if (term.kind() != Term.EXTERNAL && term.kind() != Term.LOCAL) {
        anyFound |= term.kind() == Term.SECTION_ADDRESS;
      } else if (search(term, user, values)) {
        anyFound = true;
      } else {
        missing.add(term);
      }
    }
    for (int i = 0; anyFound && i < missing.size(); i++) {
      search(missing.get(i), user, values);
    }
    if (!missing.isEmpty()) {
      Bytes offset = new Bytes(8).hexAtLeast(relocation.offset(), 2);
      line("Incomplete reference at " + place(user) + "+" + offset);
    }
  }

  /** Looks a symbol up, and tells whether it is found. A user of null is the entry address. */
  private boolean search(Term term, @Nullable Instance user, SymbolValues values) {
    if (isFull()) {
      return true; // Nothing more will be shown.
    }
    String name = term.name();
    boolean isLocal = term.kind() == Term.LOCAL;
    if (!isLocal) {
      for (Instance exporter : values.passedOver(name, user)) {
        if (!isFull()) {
          String where = shown(exporter.name()) + " (" + shown(exporter.object.file) + ")";
          line("Symbol " + shown(name) + " found in section " + where + NOT_INCLUDED);
        }
      }
    }
    int value = isLocal && user != null ? values.local(name, user) : values.external(name, user);
    if (value == SymbolValues.UNDEFINED) {
      String where = user == null ? "" : " in " + place(user);
      line((isLocal ? "Local" : "External") + " symbol " + shown(name) + " not found" + where);
    }
    return value != SymbolValues.UNDEFINED;
  }

  private static String place(Instance user) {
    return shown(user.object.file) + ":" + shown(user.name());
  }

  private void line(String text) {
    if (!isFull()) {
      lines.text(text).add('\n');
    }
  }

  private boolean isFull() {
    return lines.size() > TEXT_LIMIT;
  }
}
