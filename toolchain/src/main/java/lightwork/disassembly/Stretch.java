package lightwork.disassembly;

import java.util.List;
import lightwork.isa.Decoder;
import lightwork.isa.InstructionWriter;

/** Bytes at consecutive addresses, with what is known of them: a section, or part of a program. */
interface Stretch extends Decoder.Code, InstructionWriter.Naming {
  int start();

  int end();

  /** The names of an address. */
  List<String> labelsAt(int address);

  /** Whether a line must start at an address, so that no instruction reaches over it. */
  boolean isBoundary(int address);

  /** Whether an address is known to hold data. */
  default boolean isData(int address) {
    return false;
  }

  /** The width of the field that the linker fills in at an address, or 0. */
  default int relocatedWidth(int address) {
    return 0;
  }
}
