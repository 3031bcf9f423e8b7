package lightwork.object;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import lightwork.object.ArchiveReader.Ending;
import org.junit.jupiter.api.Test;

/** Files that lwtools 4.25 wrote, which every later version must still open. */
class StoredFilesTest {
  private static final Provenance ORIGIN = Provenance.file("stored");

  private static Slice stored(String name) throws IOException {
    try (InputStream in = StoredFilesTest.class.getResourceAsStream(name)) {
      return Slice.of(in.readAllBytes());
    }
  }

  @Test
  void objectKeepsOpening() throws IOException {
    ObjectFile object = ObjectReader.read(ORIGIN, stored("stored.o"), new Allowance());
    assertThat(object.sections()).map(ObjectSection::name).containsExactly("bss", "data", "code");
    assertThat(object.sections()).map(ObjectSection::size).containsExactly(300, 16, 10);
    ObjectSection code = object.sections().get(2);
    assertThat(code.exports()).containsExactly(new ObjectSymbol("entry", 0));
    assertThat(code.relocations().get(1))
        .isEqualTo(new Relocation(List.of(Term.flags(Term.BYTE_WIDE), Term.local("\2bss")), 4));
    assertThat(ObjectWriter.write(object).toArray()).isEqualTo(stored("stored.o").array());
  }

  @Test
  void archiveKeepsOpening() throws IOException {
    ArchiveFile outer =
        ArchiveReader.read(ORIGIN, stored("stored.a"), Ending.MARKED, new Allowance());
    assertThat(outer.members()).map(Member::name).containsExactly("rival.o", "inner.a");
    Slice inner = outer.members().get(1).content();
    assertThat(ArchiveReader.read(ORIGIN, inner, Ending.MARKED, new Allowance()).members())
        .map(Member::name)
        .containsExactly("unused.o", "second.o", "first.o");
    assertThat(ArchiveWriter.write(outer).toArray()).isEqualTo(stored("stored.a").array());
  }
}
