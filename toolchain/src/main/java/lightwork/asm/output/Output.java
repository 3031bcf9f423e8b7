package lightwork.asm.output;

import java.util.List;
import lightwork.asm.encoding.Reference;
import lightwork.asm.program.Format;
import lightwork.asm.program.Line;
import lightwork.asm.program.LineDiagnostics;
import lightwork.asm.program.Options;
import lightwork.asm.reading.SourceProgram;
import lightwork.asm.symbols.Operand;
import lightwork.image.BasicLoader;
import lightwork.image.Decb;
import lightwork.image.Flex;
import lightwork.image.HexRows;
import lightwork.image.IntelHex;
import lightwork.image.MemoryImage;
import lightwork.image.SRecords;
import lightwork.object.ObjectWriter;
import lightwork.text.Bytes;

/**
 * The output file of a program.
 *
 * @param bytes its contents; empty if none is to be made
 * @param places for each section, the address that reports add to the offsets in it
 */
public record Output(Bytes bytes, int[] places) {

  /** Makes the output in the program's format. What that cannot hold goes to the diagnostics. */
  public static Output of(
      SourceProgram program, List<Reference> references, LineDiagnostics diagnostics) {
    Options options = program.options();
    Operand entry = program.entry();
    if (entry != null) {
      program.symbols().operands().refresh(entry);
    }
    int[] places = new int[program.sections().size()];
    Bytes bytes = new Bytes(0);
    if (!options.format().hasSections()) {
      boolean writes = options.makesOutput() && !diagnostics.hasErrors();
      return new Output(
          writes ? absolute(program, entry == null ? 0 : entry.number()) : bytes, places);
    }
    List<SectionContents> contents = SectionContents.of(program, references, diagnostics);
    if (options.format() == Format.OBJ) {
      return new Output(
          ObjectWriter.write(ObjectBuilder.build(program, contents, diagnostics)), places);
    }
    LwModule module = new LwModule(program, contents, diagnostics);
    return options.makesOutput() && !diagnostics.hasErrors()
        ? new Output(module.write(), module.places())
        : new Output(bytes, places);
  }

  private static Bytes absolute(SourceProgram program, int entry) {
    return switch (program.options().format()) {
      case RAW -> RawFormats.raw(program);
      case OS9 -> RawFormats.os9(program);
      case RAWREL -> MemoryImage.rawrel(ByteRuns.of(program));
      case ABS -> MemoryImage.abs(ByteRuns.of(program));
      case DRAGON -> MemoryImage.dragon(ByteRuns.of(program), entry);
      case FLEX -> Flex.write(ByteRuns.of(program));
      case BASIC -> BasicLoader.write(ByteRuns.of(program), entry);
      case HEX -> HexRows.write(ByteRuns.of(program));
      case SREC -> SRecords.write(ByteRuns.of(program), entry, firstSource(program));
      case IHEX -> IntelHex.write(ByteRuns.of(program), entry);
      default -> Decb.write(ByteRuns.of(program), entry);
    };
  }

  private static String firstSource(SourceProgram program) {
    for (Line line : program.lines()) {
      if (line.byteCount() > 0) {
        return line.origin().fullName();
      }
    }
    return "";
  }
}
