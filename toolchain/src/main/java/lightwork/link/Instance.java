package lightwork.link;

import lightwork.object.ObjectSection;
import lightwork.object.PrintedNames;
import lightwork.object.Relocation;
import lightwork.object.Slice;
import lightwork.text.Bytes;
import lightwork.text.Text;
import lightwork.text.TooLargeException;

/** One section of one object, and what the link has decided about it so far. */
final class Instance {
  /** Its position in input order. */
  final int number;

  final InputObject object;
  final ObjectSection section;
  final Namesakes namesakes;
  final boolean isBss;
  final boolean isConstant;

  /** Its size without padding. */
  final int ownSize;

  /** Where it is stored. */
  int address;

  /** Whether a {@code run} line placed it, so that its symbols count from {@link #runAddress}. */
  boolean hasRunAddress;

  int runAddress;

  /** Whether its run address is the one that its line names. */
  boolean startsRun;

  /** Whether it moves the position, as all do but a bss section with a run address. */
  boolean isStored = true;

  /** How often it is in the layout. */
  int copies;

  byte[] padding = Slice.EMPTY.array();

  /** Its own bytes, which relocation replaces with a filled-in copy. */
  Slice code;

  Instance(int number, InputObject object, ObjectSection section, Namesakes namesakes) {
    this.number = number;
    this.object = object;
    this.section = section;
    this.namesakes = namesakes;
    isBss = section.isBss();
    isConstant = section.isConstant();
    ownSize = isConstant ? 0 : section.size();
    code = isConstant ? Slice.EMPTY : section.code();
  }

  String name() {
    return section.name();
  }

  boolean isPlaced() {
    return copies > 0 && !isConstant;
  }

  /** What its symbols count from. */
  int base() {
    return isConstant ? 0 : runsAt();
  }

  int runsAt() {
    return hasRunAddress ? runAddress : address;
  }

  /** How far one placing of it moves a position. */
  int extent() {
    return ownSize + padding.length;
  }

  /** The size of each of its entries, which has the padding once for every copy. */
  int size() {
    long size = ownSize + (long) padding.length * copies;
    if (size > Bytes.LIMIT) {
      throw new TooLargeException();
    }
    return (int) size;
  }

  /** One of its relocations, for messages. */
  String describe(Relocation relocation) {
    return "offset " + Text.dollarHex(relocation.offset(), 4) + " in " + this;
  }

  /** Its addresses if it starts at some address, for messages. */
  String rangeFrom(int start) {
    return hex(start) + ".." + hex((long) start + size() - 1);
  }

  /** An address for messages, which may be outside the 64K. */
  static String hex(long address) {
    return (address < 0 ? "-" : "") + Text.dollarHex((int) Math.abs(address), 4);
  }

  @Override
  public String toString() {
    return "section " + PrintedNames.shown(name()) + " of " + object.origin;
  }
}
