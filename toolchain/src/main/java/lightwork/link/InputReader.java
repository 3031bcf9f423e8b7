package lightwork.link;

import java.util.ArrayList;
import java.util.List;
import lightwork.diag.Failure;
import lightwork.diag.FileProblem;
import lightwork.diag.LinkProblem;
import lightwork.input.InputFiles;
import lightwork.link.Inputs.Library;
import lightwork.object.Allowance;
import lightwork.object.ArchiveFile;
import lightwork.object.ArchiveReader;
import lightwork.object.ArchiveReader.Ending;
import lightwork.object.Member;
import lightwork.object.ObjectFile;
import lightwork.object.ObjectReader;
import lightwork.object.ObjectSection;
import lightwork.object.Provenance;
import lightwork.object.Slice;
import lightwork.object.WrongFile;
import lightwork.text.NameTable;
import org.jspecify.annotations.Nullable;

/** Reads every object and archive of a link in full; see docs/reference/lwlink.md#inputs. */
final class InputReader {
  /**
   * How deep archives may lie in archives; see
   * docs/reference/diagnostics.md#limits-of-the-linker-and-archiver.
   */
  static final int NESTING_LIMIT = 32;

  private final List<InputObject> objects = new ArrayList<>();
  private final List<Instance> instances = new ArrayList<>();
  private final NameTable<Namesakes> sections = new NameTable<>();
  private final Allowance allowance = new Allowance();
  private String path = "";
  private boolean isLibrary;

  private InputReader() {}

  static Inputs read(LinkRequest request, @Nullable TestAdditions additions, InputFiles files) {
    return new InputReader().all(request, additions, files);
  }

  private Inputs all(LinkRequest request, @Nullable TestAdditions additions, InputFiles files) {
    Scope all = new Scope(0, null);
    List<Library> libraries = new ArrayList<>();
    isLibrary = true;
    for (String name : request.libraries()) {
      LibrarySearch.Found found = new LibrarySearch(request, files).find(name);
      int first = objects.size();
      path = found.path();
      add(Provenance.file(path), name, found.content(), all, 0);
      libraries.add(
          new Library(name, path, new ArrayList<>(objects.subList(first, objects.size()))));
    }
    isLibrary = false;
    for (String file : request.files()) {
      path = file;
      byte[] inHand = additions == null ? null : additions.objects().get(path);
      add(
          Provenance.file(path),
          file,
          Slice.of(inHand == null ? files.read(path) : inHand),
          all,
          0);
    }
    all.end = instances.size();
    return new Inputs(objects, instances.toArray(new Instance[0]), sections, libraries, all);
  }

  private void add(Provenance origin, String file, Slice content, Scope outer, int depth) {
    Scope scope = new Scope(instances.size(), outer);
    if (ObjectFile.isObject(content)) {
      InputObject object = new InputObject(objects.size(), origin, file, scope, !isLibrary);
      objects.add(object);
      for (ObjectSection section : ObjectReader.read(origin, content, allowance).sections()) {
        add(object, section);
      }
    } else if (!ArchiveFile.isArchive(content)) {
      throw new Failure(WrongFile.explain(FileProblem.NOT_LINKABLE, origin, content));
    } else if (depth == NESTING_LIMIT) {
      throw new Failure(LinkProblem.ARCHIVES_TOO_DEEP, path, NESTING_LIMIT);
    } else {
      ArchiveFile archive = ArchiveReader.read(origin, content, Ending.AS_LINKED, allowance);
      for (Member member : archive.members()) {
        add(origin.member(member.name()), member.name(), member.content(), scope, depth + 1);
      }
    }
    scope.end = instances.size();
  }

  private void add(InputObject object, ObjectSection section) {
    Namesakes namesakes = sections.get(section.name());
    if (namesakes == null) {
      namesakes = new Namesakes();
      sections.put(section.name(), namesakes);
    }
    Instance instance = new Instance(instances.size(), object, section, namesakes);
    instances.add(instance);
    namesakes.all.add(instance);
  }
}
