package lightwork.disassembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lightwork.image.ByteRun;
import lightwork.image.ImageSymbol;
import lightwork.image.ProgramImage;
import lightwork.image.Span;
import lightwork.isa.InstructionWriter;
import lightwork.isa.OpcodeMap;
import lightwork.text.Bytes;

/** A finished program as source; see docs/reference/disassembly.md#programs. */
public final class ProgramDisassembly {
  private static final int ADDRESS_SPACE = 0x10000;

  private final byte[] memory = new byte[ADDRESS_SPACE];
  private final boolean[] isLoaded = new boolean[ADDRESS_SPACE + 1];
  private final boolean[] isData = new boolean[ADDRESS_SPACE];
  private final boolean[] isBoundary = new boolean[ADDRESS_SPACE];
  private final Map<Integer, String> labels = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  private ProgramDisassembly(ProgramImage image) {
    for (ByteRun run : image.runs()) {
      for (int i = 0; i < run.size(); i++) {
        memory[(run.address() + i) & 0xFFFF] = (byte) run.get(i);
        isLoaded[(run.address() + i) & 0xFFFF] = true;
      }
    }
    for (Span span : image.spans()) {
      if (span.content() != Span.Content.SPACE) {
        isBoundary[span.address() & 0xFFFF] = true;
        for (int i = 0; i < Math.min(span.size(), ADDRESS_SPACE); i++) {
          isData[(span.address() + i) & 0xFFFF] = span.content() == Span.Content.DATA;
        }
      }
    }
    for (ImageSymbol symbol : image.symbols()) {
      if (symbol.isLabel() && symbol.isGlobal()) {
        label(symbol.value() & 0xFFFF, symbol.name());
      }
    }
    isBoundary[image.entry() & 0xFFFF] = true;
  }

  public static Bytes write(ProgramImage image, OpcodeMap opcodes) {
    return new ProgramDisassembly(image).write(image.entry() & 0xFFFF, opcodes);
  }

  private void label(int address, String name) {
    if (isLoaded[address] && !labels.containsKey(address) && names.add(name)) {
      labels.put(address, name);
    }
  }

  private Bytes write(int entry, OpcodeMap opcodes) {
    List<Part> parts = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= ADDRESS_SPACE; end++) {
      if (!isLoaded[end]) {
        if (end > start) {
          parts.add(new Part(start, end));
        }
        start = end + 1;
      }
    }
    List<Integer> targets = new ArrayList<>(entry == 0 ? List.of() : List.of(entry));
    boolean[] startsLine = new boolean[ADDRESS_SPACE];
    for (Part part : parts) {
      new Sweep(part, opcodes).survey(address -> startsLine[address] = true, targets::add);
    }
    for (int target : targets) {
      if (target >= 0 && target < ADDRESS_SPACE && startsLine[target]) {
        label(target, new Bytes().add('L').hex(target, 4).toString());
      }
    }
    Bytes out = new Bytes();
    for (Part part : parts) {
      Sweep.operation(out, "", "org").add('$').hex(part.start, 4).add('\n');
      new Sweep(part, opcodes).write(out);
    }
    if (entry != 0) {
      String name = labels.get(entry);
      Sweep.operation(out, "", "end");
      (name == null ? out.add('$').hex(entry, 4) : out.text(name)).add('\n');
    }
    return out;
  }

  /** Loaded bytes with none before or after. */
  private final class Part implements Stretch {
    private final int start;
    private final int end;

    Part(int start, int end) {
      this.start = start;
      this.end = end;
    }

    @Override
    public int start() {
      return start;
    }

    @Override
    public int end() {
      return end;
    }

    @Override
    public int at(int address) {
      return memory[address & 0xFFFF] & 0xFF;
    }

    @Override
    public List<String> labelsAt(int address) {
      String label = labels.get(address);
      return label == null ? List.of() : List.of(label);
    }

    @Override
    public boolean isBoundary(int address) {
      return isBoundary[address];
    }

    @Override
    public boolean isData(int address) {
      return isData[address];
    }

    @Override
    public boolean hasName(InstructionWriter.Use use, int field, int size, int value) {
      return use != InstructionWriter.Use.NUMBER && labels.containsKey(value);
    }

    @Override
    public void writeName(InstructionWriter.Use use, int field, int size, int value, Bytes out) {
      out.text(labels.getOrDefault(value, ""));
    }
  }
}
