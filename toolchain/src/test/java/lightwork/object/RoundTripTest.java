package lightwork.object;

import static net.jqwik.api.Arbitraries.bytes;
import static net.jqwik.api.Arbitraries.integers;
import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lightwork.diag.Failure;
import lightwork.object.ArchiveReader.Ending;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 200, edgeCases = EdgeCasesMode.NONE)
class RoundTripTest {
  private static final Provenance ORIGIN = Provenance.file("x");

  @Property(seed = "16")
  void objectIsReadAsItWasWritten(@ForAll("objects") ObjectFile object) {
    Slice file = Slice.of(ObjectWriter.write(object).toArray());
    assertThat(ObjectReader.read(ORIGIN, file, new Allowance())).isEqualTo(object);
  }

  @Property(seed = "17")
  void archiveIsReadAsItWasWritten(@ForAll("archives") ArchiveFile archive) {
    Slice file = Slice.of(ArchiveWriter.write(archive).toArray());
    assertThat(ArchiveReader.read(ORIGIN, file, Ending.MARKED, new Allowance())).isEqualTo(archive);
    assertThat(ArchiveWriter.size(archive)).isEqualTo(file.size());
  }

  @Property(seed = "18", tries = 20)
  void objectCutInsideSectionIsRefusedWithTheOffset(@ForAll("sections") ObjectSection section) {
    byte[] file = ObjectWriter.write(new ObjectFile(List.of(section))).toArray();
    for (int size = ObjectFile.MAGIC.length + 1; size < file.length - 1; size++) {
      Slice cut = new Slice(file, 0, size);
      assertThatThrownBy(() -> ObjectReader.inspect(ORIGIN, cut))
          .isInstanceOf(Failure.class)
          .hasMessageStartingWith("x is cut short or damaged: it ends at offset " + size + ",");
    }
  }

  @Property(seed = "19", tries = 20)
  void archiveCutInsideMemberIsRefusedWithTheOffset(@ForAll("members") Member member) {
    byte[] file = ArchiveWriter.write(new ArchiveFile(List.of(member))).toArray();
    for (int size = ArchiveFile.MAGIC.length + 1; size < file.length - 1; size++) {
      Slice cut = new Slice(file, 0, size);
      assertThatThrownBy(
              () -> ArchiveReader.read(ORIGIN, cut, Ending.AFTER_MEMBER, new Allowance()))
          .isInstanceOf(Failure.class)
          .hasMessageStartingWith("x is cut short or damaged: it ends at offset " + size + ",");
    }
  }

  @Provide
  Arbitrary<ObjectFile> objects() {
    return few(sections()).map(ObjectFile::new);
  }

  @Provide
  Arbitrary<ObjectSection> sections() {
    Arbitrary<List<ObjectSymbol>> symbols = few(combine(names(), words()).as(ObjectSymbol::new));
    Arbitrary<Term> terms =
        Arbitraries.oneOf(
            integers().map(Term::integer),
            names().map(Term::external),
            names().map(Term::local),
            integers().between(0, 255).map(Term::operator),
            integers().between(0, 255).map(Term::flags),
            Arbitraries.just(new Term(Term.SECTION_ADDRESS, 0, "")));
    Arbitrary<Relocation> relocation =
        combine(terms.list().ofMinSize(1).ofMaxSize(5), words()).as(Relocation::new);
    Arbitrary<List<Integer>> flags = few(Arbitraries.of(ObjectSection.BSS, ObjectSection.CONSTANT));
    return combine(names(), flags, symbols, symbols, few(relocation), slices())
        .as(
            (name, set, locals, exports, relocations, code) -> {
              Slice stored = set.contains(ObjectSection.BSS) ? Slice.EMPTY : code;
              return new ObjectSection(
                  name, set, locals, exports, relocations, code.size(), stored);
            });
  }

  @Provide
  Arbitrary<ArchiveFile> archives() {
    return combine(few(members()), slices()).as(ArchiveFile::new);
  }

  @Provide
  Arbitrary<Member> members() {
    return combine(names(), slices()).as(Member::new);
  }

  private static <T> Arbitrary<List<T>> few(Arbitrary<T> item) {
    return item.list().ofMaxSize(3);
  }

  private static Arbitrary<String> names() {
    return Arbitraries.strings().withCharRange('\1', '\377').ofMinLength(1).ofMaxLength(8);
  }

  private static Arbitrary<Integer> words() {
    return integers().between(0, 0xFFFF);
  }

  private static Arbitrary<Slice> slices() {
    return bytes().array(byte[].class).ofMaxSize(300).map(Slice::of);
  }
}
