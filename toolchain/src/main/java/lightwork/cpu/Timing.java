package lightwork.cpu;

import lightwork.isa.Opcode;
import lightwork.isa.OpcodeMap;
import lightwork.isa.Postbyte;
import lightwork.isa.TrueCycles;

/** The times of one processor in one mode, which also say what is legal. */
final class Timing {
  /** By code in the {@link OpcodeMap}; 0 for an illegal one. */
  final byte[] opcodes = new byte[OpcodeMap.SIZE];

  /** The same for the 6809's opcodes that have no prefix, and 0 for all others. */
  final byte[] common = new byte[256];

  /** The extra of each postbyte; -1 for an illegal one. */
  final byte[] postbytes = new byte[256];

  Timing(OpcodeMap map, boolean isNative) {
    for (int code = 0; code < OpcodeMap.SIZE; code++) {
      Opcode opcode = map.get(code);
      if (opcode != null) {
        opcodes[code] = (byte) TrueCycles.base(opcode, isNative);
        if (code < common.length && !opcode.is6309Only()) {
          common[code] = opcodes[code];
        }
      }
    }
    for (int postbyte = 0; postbyte < postbytes.length; postbyte++) {
      boolean isLegal = Postbyte.isLegal(postbyte, map.processor());
      postbytes[postbyte] = (byte) (isLegal ? TrueCycles.extra(postbyte, isNative) : -1);
    }
  }
}
