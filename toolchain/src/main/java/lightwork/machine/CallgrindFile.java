package lightwork.machine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lightwork.image.SourceLine;
import lightwork.machine.Profile.Cost;
import lightwork.machine.Profile.Routine;
import lightwork.text.Bytes;
import lightwork.text.Text;

/** A {@link Profile} in the format of Valgrind's callgrind. */
final class CallgrindFile {
  private static final String UNKNOWN_FILE = "???";

  private final SourceMap sources;
  private final String program;
  private final Map<Integer, String> names = new HashMap<>();
  private final Bytes out = new Bytes();

  CallgrindFile(SourceMap sources, String program) {
    this.sources = sources;
    this.program = program;
  }

  Bytes write(List<Routine> routines, long cycles, long instructions) {
    Set<String> taken = new HashSet<>();
    for (Routine routine : routines) {
      String label = sources.labelAt(routine.address());
      String address = Text.dollarHex(routine.address(), 4);
      names.put(
          routine.address(),
          label == null ? address : taken.add(label) ? label : label + " " + address);
    }
    out.text("# callgrind format\nversion: 1\ncreator: lwrun\n");
    field("cmd: ", program);
    out.text("positions: instr line\nevents: Cycles Instructions\n");
    out.text("summary: " + cycles + " " + instructions + "\n");
    routines.forEach(this::routine);
    return out;
  }

  private void routine(Routine routine) {
    String file = fileAt(routine.address());
    out.add('\n');
    field("fl=", file);
    field("fn=", nameOf(routine));
    for (Cost cost : routine.costs()) {
      if (!fileAt(cost.address).equals(file)) {
        file = fileAt(cost.address);
        field("fi=", file);
      }
      Routine callee = cost.callee;
      if (callee != null) {
        field("cfi=", fileAt(callee.address()));
        field("cfn=", nameOf(callee));
        position(out.text("calls=" + cost.count + " "), callee.address()).add('\n');
      }
      position(out, cost.address).text(" " + cost.cycles + " " + cost.instructions + "\n");
    }
  }

  private String nameOf(Routine routine) {
    return names.getOrDefault(routine.address(), "");
  }

  private String fileAt(int address) {
    SourceLine line = sources.lineAt(address);
    return line == null ? UNKNOWN_FILE : line.outermost().file();
  }

  private Bytes position(Bytes to, int address) {
    SourceLine line = sources.lineAt(address);
    return to.text("0x")
        .hex(address, 4)
        .add(' ')
        .decimal(line == null ? 0 : line.outermost().number());
  }

  private void field(String key, String value) {
    out.text(key).text(Text.printable(value)).add('\n');
  }
}
