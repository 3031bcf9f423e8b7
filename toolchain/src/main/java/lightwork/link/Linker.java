package lightwork.link;

import java.util.List;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.LinkProblem;
import lightwork.host.Host;
import lightwork.input.InputFiles;
import lightwork.object.ObjectSymbol;
import lightwork.text.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Joins objects and archives into a program; see docs/reference/lwlink.md. It reads, but never
 * writes.
 */
public final class Linker {
  /**
   * How many bytes the script and all inputs may have; see
   * docs/reference/diagnostics.md#limits-of-the-linker-and-archiver.
   */
  private static final int INPUT_LIMIT = 32 << 20;

  private Linker() {}

  /**
   * Links a program, or returns null after adding errors to the diagnostics.
   *
   * @throws Failure at an error after which nothing more can be checked
   * @throws lightwork.text.TooLargeException if the output would pass its limit
   */
  public static @Nullable LinkedProgram link(
      LinkRequest request, Host host, Diagnostics diagnostics) {
    return link(request, false, host, diagnostics);
  }

  /** The same, with the choice of diagnostics that only the {@code lwtools} style can show. */
  public static @Nullable LinkedProgram link(
      LinkRequest request, boolean inLwtoolsWords, Host host, Diagnostics diagnostics) {
    return link(request, null, inLwtoolsWords, host, diagnostics);
  }

  /** The same for lwtest, to which a library that supplies nothing is no surprise. */
  public static @Nullable LinkedProgram linkForTests(
      LinkRequest request, TestAdditions additions, Host host, Diagnostics diagnostics) {
    return link(request, additions, false, host, diagnostics);
  }

  private static @Nullable LinkedProgram link(
      LinkRequest request,
      @Nullable TestAdditions additions,
      boolean inLwtoolsWords,
      Host host,
      Diagnostics diagnostics) {
    if (request.files().isEmpty() && request.libraries().isEmpty()) {
      throw new Failure(LinkProblem.NOTHING_TO_LINK);
    }
    InputFiles files = new InputFiles(host, INPUT_LIMIT);
    Script script = ScriptChoice.read(request, files, diagnostics);
    Inputs inputs = InputReader.read(request, additions, files);
    if (diagnostics.hasErrors()) {
      return null;
    }

    LinkMessages messages =
        inLwtoolsWords
            ? new LwtoolsMessages(script, inputs, diagnostics)
            : new ExplainedMessages(script, inputs, diagnostics);
    SymbolIndex exports = indexExports(inputs);
    Layout layout = new Layout();
    MemberSelection members = MemberSelection.select(inputs, exports, layout);
    if (additions == null) {
      members.reportUnusedLibraries(messages);
    } else if (additions.address() < 0) {
      members.add(additions.names());
    }
    Placement.place(script, inputs, layout, messages, diagnostics);
    List<ObjectSymbol> sectionSymbols = SectionSymbols.define(script, layout);
    LayoutWarnings.check(inputs, layout, request.format(), diagnostics);
    if (additions != null && additions.address() >= 0) {
      additions.placeApart(members.add(additions.names()), inputs, layout);
    }

    SymbolValues values =
        new SymbolValues(inputs, exports, sectionSymbols, layout, messages, diagnostics);
    int entry = entryAddress(script.entry(), values, messages);
    if (script.hasRunAddresses()) {
      RunAddressWarnings.checkOverlaps(layout, diagnostics);
      String symbol = script.entry().symbol();
      if (symbol != null && request.format().hasAddresses()) {
        RunAddressWarnings.checkEntry(symbol, entry, layout, diagnostics);
      }
    }
    new Relocator(values, messages, diagnostics).relocate(layout, inputs.instances().length);
    messages.finish(layout, sectionSymbols, values);
    if (diagnostics.hasErrors()) {
      return null;
    }

    Bytes output = new OutputWriter(layout, entry).write(request, inputs, diagnostics);
    List<LayoutEntry> entries = layout.freeze(inputs.instances().length);
    return new LinkedProgram(
        request.format(), output, entry, entries, sectionSymbols, files.paths());
  }

  private static SymbolIndex indexExports(Inputs inputs) {
    int count = 0;
    for (Instance instance : inputs.instances()) {
      count += instance.section.exports().size();
    }
    SymbolIndex exports = new SymbolIndex(count);
    for (Instance instance : inputs.instances()) {
      exports.add(instance, instance.section.exports());
    }
    return exports;
  }

  private static int entryAddress(Script.Entry entry, SymbolValues values, LinkMessages messages) {
    String symbol = entry.symbol();
    if (symbol == null) {
      return entry.address();
    }
    int address = values.external(symbol, null);
    if (address == SymbolValues.UNDEFINED) {
      messages.missingEntry(symbol);
    }
    return address;
  }
}
