package lightwork.asm.encoding;

import lightwork.asm.program.Line;

/** A MOD line, or else an EMOD line. Each has a checksum that is made last. */
public record ModuleLine(Line line, boolean isHeader) {}
