package lightwork.isa;

import org.teavm.interop.StaticInit;

/** The classes of operand; see docs/reference/instructions.md#the-table. */
@StaticInit
public enum Syntax {
  INHERENT("inherent"),
  MEMORY("mem"),
  MEMORY_8("mem8"),
  MEMORY_16("mem16"),
  MEMORY_32("mem32"),
  LEA("lea"),
  IMMEDIATE_8("imm8"),
  FLAGS_SET("flags-set"),
  FLAGS_CLEAR("flags-clear"),
  LIST("list"),
  PAIR("pair"),
  BLOCK("block"),
  TFM("tfm"),
  MASK("mask"),
  BIT("bit"),
  SHORT_BRANCH("branch8"),
  LONG_BRANCH("branch16");

  private final String word;

  Syntax(String word) {
    this.word = word;
  }

  /** The name in the instruction table. */
  public String word() {
    return word;
  }
}
