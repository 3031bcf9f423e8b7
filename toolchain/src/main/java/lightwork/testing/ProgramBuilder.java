package lightwork.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lightwork.asm.Assembler;
import lightwork.asm.Assembly;
import lightwork.asm.extension.LentMacros;
import lightwork.asm.program.Format;
import lightwork.asm.program.Options;
import lightwork.asm.program.Options.FileInHand;
import lightwork.diag.Diagnostic;
import lightwork.diag.Diagnostics;
import lightwork.diag.Failure;
import lightwork.diag.TestProblem;
import lightwork.host.Host;
import lightwork.image.ProgramFiles;
import lightwork.image.ProgramImage;
import lightwork.image.Span;
import lightwork.input.InputFiles;
import lightwork.link.LayoutEntry;
import lightwork.link.LinkedImage;
import lightwork.link.LinkedProgram;
import lightwork.link.LinkedSymbol;
import lightwork.link.Linker;
import lightwork.link.TestAdditions;
import lightwork.object.ArchiveFile;
import lightwork.object.ObjectFile;
import lightwork.object.Slice;
import org.jspecify.annotations.Nullable;

/** Builds the program under test, as lwasm or lwlink would. */
final class ProgramBuilder {
  private final ProgramRecipe recipe;
  private final Host host;
  private final Diagnostics diagnostics;

  /** The sources that were assembled for a link, by path. */
  private final Map<String, Assembly> assemblies = new HashMap<>();

  /** The objects of those, and the files that were given as objects or archives. */
  private final Map<String, byte[]> objects = new HashMap<>();

  private final List<String> filesRead = new ArrayList<>();
  private boolean links;

  ProgramBuilder(ProgramRecipe recipe, Host host, Diagnostics diagnostics) {
    this.recipe = recipe;
    this.host = host;
    this.diagnostics = diagnostics;
  }

  /** Whether the program that was built is a linked one. */
  boolean links() {
    return links;
  }

  /** The program, or null after adding errors to the diagnostics. */
  @Nullable BuiltProgram build() {
    List<String> paths = recipe.link().files();
    List<FileInHand> sources = new ArrayList<>();
    InputFiles files = new InputFiles(host, Host.INPUT_LIMIT);
    for (String path : paths) {
      byte[] content = files.read(path);
      if (ObjectFile.isObject(Slice.of(content)) || ArchiveFile.isArchive(Slice.of(content))) {
        objects.put(path, content);
        continue;
      }
      ProgramImage finished = ProgramFiles.read(path, content);
      if (finished != null && paths.size() > 1) {
        throw new Failure(TestProblem.FINISHED_AMONG_OTHERS, path);
      } else if (finished != null) {
        return new BuiltProgram(finished, new LentMacros(List.of()), List.of(), paths);
      }
      sources.add(new FileInHand(path, content));
    }
    filesRead.addAll(paths);
    links = recipe.mustLink() || sources.size() < paths.size();
    if (!links) {
      Assembly whole = assemble(recipe.assembly().forImage(sources));
      return whole == null
          ? null
          : new BuiltProgram(whole.image(), whole.macros(), List.of(), filesRead);
    }
    for (FileInHand source : sources) {
      Options options = recipe.assembly().forImage(List.of(source));
      options.format(Format.OBJ);
      Assembly part = assemble(options);
      if (part != null) {
        assemblies.put(source.path(), part);
        objects.put(source.path(), part.output().toArray());
      }
    }
    return diagnostics.hasErrors() ? null : link(List.of(), -1, diagnostics);
  }

  private @Nullable Assembly assemble(Options options) {
    Assembly assembly = Assembler.assemble(options, host, diagnostics);
    assembly.report(diagnostics);
    filesRead.addAll(assembly.filesRead());
    return assembly.hasErrors() ? null : assembly;
  }

  /**
   * The program with the library members that supply some names, or null after errors. They go in
   * free memory, so that the program's own addresses stay those that ship.
   */
  @Nullable BuiltProgram withMembersFor(BuiltProgram program, List<String> names) {
    if (names.isEmpty()) {
      return program;
    }
    ProgramImage before = program.image();
    boolean isEmpty = before.spans().isEmpty();
    FreeMemory.Gap gap = new FreeMemory(before).largest(Integer.MAX_VALUE);
    Diagnostics again = isEmpty ? diagnostics : new Diagnostics();
    int address = isEmpty ? -1 : gap.start() + gap.size() / 2;
    BuiltProgram larger = link(names, address, again);
    if (larger != null && !isEmpty && !fits(larger, before, gap)) {
      larger = link(names, gap.start(), again);
      if (larger != null && !fits(larger, before, gap)) {
        throw new Failure(TestProblem.NO_ROOM_FOR_MEMBERS);
      }
    }
    for (Diagnostic diagnostic : isEmpty ? List.<Diagnostic>of() : again.all()) {
      if (diagnostic.isError()) { // The warnings have been given.
        diagnostics.add(diagnostic);
      }
    }
    return larger;
  }

  private static boolean fits(BuiltProgram larger, ProgramImage before, FreeMemory.Gap gap) {
    List<Span> spans = larger.image().spans();
    for (Span span : spans.subList(before.spans().size(), spans.size())) {
      if (span.address() + span.size() > gap.end()) {
        return false;
      }
    }
    return true;
  }

  private @Nullable BuiltProgram link(List<String> names, int address, Diagnostics to) {
    TestAdditions additions = new TestAdditions(objects, names, address);
    LinkedProgram linked = Linker.linkForTests(recipe.link(), additions, host, to);
    if (linked == null) {
      return null;
    }
    List<String> hidden = new ArrayList<>();
    for (LinkedSymbol symbol : linked.symbols()) {
      if (symbol.kind() == LinkedSymbol.Kind.LOCAL) {
        hidden.add(symbol.name());
      }
    }
    filesRead.addAll(linked.inputs());
    ProgramImage image = LinkedImage.of(linked, this::sourceOf);
    return new BuiltProgram(image, new LentMacros(List.of()), hidden, filesRead);
  }

  private @Nullable ProgramImage sourceOf(LayoutEntry entry) {
    Assembly assembly = entry.origin().archive() == null ? assemblies.get(entry.file()) : null;
    return assembly == null ? null : assembly.sectionImage(entry.section().name());
  }
}
