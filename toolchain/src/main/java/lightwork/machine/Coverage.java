package lightwork.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lightwork.cpu.Memory;
import lightwork.cpu.Registers;
import lightwork.image.ProgramImage;
import lightwork.image.SourceLine;
import lightwork.image.Span;
import lightwork.isa.Opcode;
import lightwork.isa.Processor;
import lightwork.text.Bytes;
import lightwork.text.Text;

/** How often a program's lines and branches ran; see docs/reference/lwtest.md#coverage. */
public final class Coverage {
  /** One line of a file: how often it ran, and the addresses of its conditional branches. */
  private static final class LineCount {
    final List<Integer> branches = new ArrayList<>();
    long hits;
  }

  private final long[] hits = new long[Memory.SIZE];
  private final long[] taken = new long[Memory.SIZE];

  /** Counts what a machine runs, apart from its stops. */
  public void watch(Machine machine) {
    Registers registers = machine.cpu().registers();
    machine.observe(
        (address, wasInstruction, cycles) -> {
          if (wasInstruction && !machine.isStop(address)) {
            hits[address]++;
            taken[address] += registers.takesBranch(branchOpcode(machine, address)) ? 1 : 0;
          }
        });
  }

  /** The byte that holds the condition, if the instruction at an address is a branch. */
  private static int branchOpcode(Machine machine, int address) {
    return machine.peek(machine.peek(address) == 0x10 ? address + 1 : address);
  }

  /** The counts of a program in lcov's format. */
  public Bytes write(ProgramImage program) {
    Machine loaded = new Machine(Processor.HD6309, false);
    loaded.load(program);
    Map<String, Map<Integer, LineCount>> files = new TreeMap<>();
    SourceLine lastCall = null;
    for (Span span : program.spans()) {
      SourceLine line = span.line();
      if (line == null || span.content() != Span.Content.CODE) {
        continue;
      }
      int address = span.address() & 0xFFFF;
      LineCount count = countOf(files, line);
      count.hits += hits[address];
      Opcode opcode = loaded.decoder().opcode(address);
      if (opcode != null && opcode.isConditional()) {
        count.branches.add(address);
      }
      SourceLine call = line.call();
      if (call != null && !call.equals(lastCall)) { // A call runs as often as its first line.
        countOf(files, call).hits += hits[address];
      }
      lastCall = call;
    }
    Bytes out = new Bytes();
    files.forEach((file, lines) -> record(file, lines, out));
    return out;
  }

  private static LineCount countOf(Map<String, Map<Integer, LineCount>> files, SourceLine line) {
    return files
        .computeIfAbsent(line.file(), file -> new TreeMap<>())
        .computeIfAbsent(line.number(), number -> new LineCount());
  }

  private void record(String file, Map<Integer, LineCount> lines, Bytes out) {
    out.text("TN:\nSF:").text(Text.printable(file)).add('\n');
    int ways = 0;
    int waysTaken = 0;
    int linesRun = 0;
    for (Map.Entry<Integer, LineCount> line : lines.entrySet()) {
      List<Integer> branches = line.getValue().branches;
      for (int i = 0; i < 2 * branches.size(); i++) {
        int address = branches.get(i / 2);
        long count = i % 2 == 0 ? taken[address] : hits[address] - taken[address];
        out.text("BRDA:" + line.getKey() + "," + i / 2 + "," + i % 2 + ",");
        out.text(hits[address] == 0 ? "-" : Long.toString(count)).add('\n');
        ways++;
        waysTaken += count > 0 ? 1 : 0;
      }
    }
    out.text("BRF:" + ways + "\nBRH:" + waysTaken + "\n");
    for (Map.Entry<Integer, LineCount> line : lines.entrySet()) {
      out.text("DA:" + line.getKey() + "," + line.getValue().hits + "\n");
      linesRun += line.getValue().hits > 0 ? 1 : 0;
    }
    out.text("LF:" + lines.size() + "\nLH:" + linesRun + "\nend_of_record\n");
  }
}
