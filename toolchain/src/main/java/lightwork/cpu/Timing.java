package lightwork.cpu;

import lightwork.isa.Opcode;
import lightwork.isa.OpcodeMap;
import lightwork.isa.Postbyte;
import lightwork.isa.Processor;
import lightwork.isa.TrueCycles;

/** The times of one processor in one mode, which also say what is legal. */
final class Timing {
  /** By code in the {@link OpcodeMap}; 0 for an illegal one. */
  final byte[] opcodes = new byte[OpcodeMap.SIZE];

  /** The extra of each postbyte; -1 for an illegal one. */
  final byte[] postbytes = new byte[256];

  /** The trap of an illegal opcode, to which each further byte that was read adds 1. */
  final int trap;

  Timing(OpcodeMap map, boolean isNative) {
    trap = map.processor() == Processor.MC6809 ? 0 : isNative ? 22 : 20;
    for (int code = 0; code < OpcodeMap.SIZE; code++) {
      Opcode opcode = map.get(code);
      if (opcode != null) {
        opcodes[code] = (byte) TrueCycles.base(opcode, isNative);
      }
    }
    for (int postbyte = 0; postbyte < postbytes.length; postbyte++) {
      boolean isLegal = Postbyte.isLegal(postbyte, map.processor());
      postbytes[postbyte] = (byte) (isLegal ? TrueCycles.extra(postbyte, isNative) : -1);
    }
  }
}
