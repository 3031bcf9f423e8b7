package lightwork.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import lightwork.diag.Diagnostics;
import lightwork.diag.LinkProblem;
import lightwork.image.ByteRun;
import lightwork.image.Decb;
import lightwork.image.Flex;
import lightwork.image.IntelHex;
import lightwork.image.SRecords;
import lightwork.text.Bytes;
import lightwork.text.Text;
import lightwork.text.TooLargeException;

/** Turns the layout into a file; see docs/reference/lwlink.md#output-formats. */
final class OutputWriter {
  private static final int LWEX_HEADER_SIZE = 32;
  private static final int LWEX_STACK_SIZE = 0x100;
  private static final int UNIFLEX_HEADER_SIZE = 24;
  private static final int UNIFLEX_MAGIC = 0x0200;

  private final Instance[] entries;
  private final Instance[] loaded;
  private final int entryAddress;

  OutputWriter(Layout layout, int entryAddress) {
    this.entryAddress = entryAddress;
    entries = layout.toArray();
    loaded = only(entries, entry -> !entry.isBss);
  }

  private static Instance[] only(Instance[] all, Predicate<Instance> wanted) {
    Instance[] chosen = new Instance[all.length];
    int count = 0;
    for (Instance entry : all) {
      if (wanted.test(entry)) {
        chosen[count++] = entry;
      }
    }
    return Arrays.copyOf(chosen, count);
  }

  Bytes write(LinkRequest request, Inputs inputs, Diagnostics diagnostics) {
    return switch (request.format()) {
      case RAW -> bytes(loaded);
      case RAW2 -> bytes(only(withoutFinalBss(), entry -> entry.isStored));
      case DECB -> Decb.write(runs(true), entryAddress);
      case FLEX -> flex(diagnostics);
      case SREC -> SRecords.writeLinked(runs(false), entryAddress);
      case IHEX -> intelHex(diagnostics);
      case LWEX -> lwex();
      case UNIFLEX -> uniflex();
      case OS9 ->
          new Os9Module(inputs, diagnostics)
              .write(request.outputName(), bytes(loaded), entryAddress, sizeBeyond(loaded));
    };
  }

  /** The bytes of some entries back to back, with zeros for bss. */
  private static Bytes bytes(Instance[] chosen) {
    long size = size(chosen);
    if (size > Bytes.LIMIT) {
      throw new TooLargeException();
    }
    Bytes out = new Bytes((int) size);
    for (Instance entry : chosen) {
      if (entry.isBss) {
        out.repeat(0, entry.size());
      } else {
        out.add(entry.code.array(), entry.code.start(), entry.code.size());
        for (int i = 0; i < entry.copies && entry.padding.length > 0; i++) {
          out.add(entry.padding);
        }
      }
    }
    return out;
  }

  private static long size(Instance[] chosen) {
    long size = 0;
    for (Instance entry : chosen) {
      size += entry.size();
    }
    return size;
  }

  /** The size of the entries that are not among some, in as many bits as any header needs. */
  private int sizeBeyond(Instance[] written) {
    return (int) (size(entries) - size(written));
  }

  private Instance[] withoutFinalBss() {
    int end = entries.length;
    while (end > 0 && entries[end - 1].isBss) {
      end--;
    }
    return Arrays.copyOf(entries, end);
  }

  /** A run for each entry that has bytes, or for each group of them that follow on. */
  private List<ByteRun> runs(boolean joinsNeighbours) {
    byte[] all = bytes(loaded).array();
    List<ByteRun> runs = new ArrayList<>();
    int address = 0;
    int start = 0;
    int size = 0;
    for (Instance entry : loaded) {
      if (entry.size() == 0) {
        continue;
      }
      if (size > 0 && !(joinsNeighbours && entry.address == address + size)) {
        runs.add(new ByteRun(address, all, start, size));
        start += size;
        size = 0;
      }
      address = size == 0 ? entry.address : address;
      size += entry.size();
    }
    if (size > 0) {
      runs.add(new ByteRun(address, all, start, size));
    }
    return runs;
  }

  private Bytes flex(Diagnostics diagnostics) {
    List<ByteRun> runs = runs(true);
    if (!runs.isEmpty()) {
      diagnostics.add(LinkProblem.FLEX_CANNOT_LOAD);
    }
    return Flex.writeLinked(runs, entryAddress);
  }

  private Bytes intelHex(Diagnostics diagnostics) {
    List<ByteRun> runs = runs(false);
    boolean ends = IntelHex.linkedHasLastRecord(runs);
    if (ends && IntelHex.spoilsChecksum(entryAddress)) {
      diagnostics.add(LinkProblem.ENTRY_SPOILS_CHECKSUM);
    } else if (!ends && !runs.isEmpty()) {
      diagnostics.add(LinkProblem.NO_LAST_RECORD);
    }
    return IntelHex.writeLinked(runs, entryAddress);
  }

  private Bytes lwex() {
    Instance[] written = withoutFinalBss();
    Bytes body = bytes(written);
    Bytes out = new Bytes().text("LWEX").word(0).word(LWEX_STACK_SIZE);
    out.word(sizeBeyond(written)).word(body.size()).word(entryAddress);
    return out.repeat(0, LWEX_HEADER_SIZE - out.size()).add(body);
  }

  private Bytes uniflex() {
    Instance[] text = only(loaded, entry -> !isData(entry.name()));
    Instance[] data = only(loaded, entry -> isData(entry.name()));
    Bytes out = new Bytes().word(UNIFLEX_MAGIC).word((int) size(text)).word((int) size(data));
    out.word(sizeBeyond(loaded)).word(0).word(entryAddress);
    return out.repeat(0, UNIFLEX_HEADER_SIZE - out.size()).add(bytes(text)).add(bytes(data));
  }

  private static boolean isData(String name) {
    String lower = name.length() > "rwdata".length() ? "" : Text.lower(name);
    return lower.equals("data") || lower.equals("rwdata");
  }
}
