package lightwork.disassembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lightwork.isa.InstructionWriter;
import lightwork.isa.OpcodeMap;
import lightwork.object.ObjectFile;
import lightwork.object.ObjectSection;
import lightwork.object.ObjectSymbol;
import lightwork.object.Relocation;
import lightwork.object.Term;
import lightwork.text.Bytes;

/** An object file as source; see docs/reference/disassembly.md#objects. */
public final class ObjectDisassembly {
  private final Map<String, SectionLabels> labelsByBase = new HashMap<>();
  private final RelocationText expressions = new RelocationText(labelsByBase);
  private final List<SectionCode> sections = new ArrayList<>();
  private final OpcodeMap opcodes;

  private ObjectDisassembly(ObjectFile object, OpcodeMap opcodes) {
    this.opcodes = opcodes;
    for (ObjectSection section : object.sections()) {
      sections.add(new SectionCode(section, new SectionLabels(section, sections.size())));
    }
  }

  public static Bytes write(ObjectFile object, OpcodeMap opcodes) {
    return new ObjectDisassembly(object, opcodes).write();
  }

  private Bytes write() {
    // Writing shows which symbols are used as addresses, and which offsets need a name.
    sections.forEach(section -> section.write(new Bytes()));
    sections.forEach(section -> section.knowsUses = true);
    sections.forEach(section -> section.write(new Bytes()));
    Set<String> imports = new LinkedHashSet<>();
    for (SectionCode code : sections) {
      for (Relocation relocation : code.section.relocations()) {
        for (Term term : relocation.terms()) {
          if (term.kind() == Term.EXTERNAL) {
            imports.add(SectionLabels.spelling(term.name()));
          }
        }
      }
    }
    Bytes out = new Bytes();
    imports.forEach(name -> Sweep.operation(out, "", "import").text(name).add('\n'));
    sections.forEach(section -> section.write(out.size() == 0 ? out : out.add('\n')));
    return out;
  }

  /** One section, at the address 0. */
  private final class SectionCode implements Stretch {
    private final ObjectSection section;
    private final SectionLabels labels;
    private final String base;
    private final Map<Integer, Relocation> fields = new HashMap<>();
    private final List<Relocation> strays = new ArrayList<>();

    /** Until then, every symbol is taken for a label. */
    private boolean knowsUses;

    SectionCode(ObjectSection section, SectionLabels labels) {
      this.section = section;
      this.labels = labels;
      base = ObjectSection.baseSymbol(section.name());
      labelsByBase.putIfAbsent(base, labels);
      for (Relocation relocation : section.relocations()) {
        int offset = relocation.offset();
        int last = offset + relocation.width() - 1;
        if (last < end()
            && relocatedWidth(offset - 1) < 2
            && relocatedWidth(offset) + relocatedWidth(last) == 0) {
          fields.put(offset, relocation);
        } else {
          strays.add(relocation);
        }
      }
    }

    void write(Bytes out) {
      Sweep.operation(out, "", "section").text(SectionLabels.spelling(section.name()));
      out.text(section.isConstant() ? ",constant\n" : section.isBss() ? ",bss\n" : "\n");
      for (ObjectSymbol export : section.exports()) {
        Sweep.operation(out, "", "export").text(SectionLabels.spelling(export.name())).add('\n');
      }
      if (end() > 0) {
        new Sweep(this, opcodes).write(out);
      }
      writeRest(out);
      for (Relocation stray : strays) {
        out.text("; the linker also works out ").text(expressions.value(stray, base));
        out.text(" for offset ").hex(stray.offset(), 4).add('\n');
      }
      out.text("        endsection\n");
    }

    /** The symbols past the bytes, and the space of a bss section. */
    private void writeRest(Bytes out) {
      int size = section.isConstant() ? 0 : section.size();
      int position = end();
      for (Map.Entry<Integer, List<String>> symbols : labels.from(position).entrySet()) {
        int offset = symbols.getKey();
        position = reserve(position, Math.min(offset, size), out);
        for (String name : symbols.getValue()) {
          if (offset == position && !section.isConstant()) {
            out.text(name).add('\n');
          } else {
            Sweep.operation(out, name, "equ").add('$').hex(offset, 4).add('\n');
          }
        }
      }
      reserve(position, size, out);
    }

    private int reserve(int position, int end, Bytes out) {
      if (end > position) {
        Sweep.operation(out, "", "rmb").decimal(end - position).add('\n');
      }
      return Math.max(position, end);
    }

    @Override
    public int start() {
      return 0;
    }

    @Override
    public int end() {
      return section.isConstant() ? 0 : section.code().size();
    }

    @Override
    public int at(int offset) {
      return offset < end() ? section.code().get(offset) : 0;
    }

    @Override
    public List<String> labelsAt(int offset) {
      return labels.at(offset);
    }

    @Override
    public boolean isBoundary(int offset) {
      boolean isLabel = knowsUses ? labels.isUsed(offset) : !labels.at(offset).isEmpty();
      return isLabel && relocatedWidth(offset) == 0;
    }

    @Override
    public boolean isData(int offset) {
      return section.isNamedAsData();
    }

    @Override
    public int relocatedWidth(int offset) {
      Relocation relocation = fields.get(offset);
      return relocation == null ? 0 : relocation.width();
    }

    @Override
    public boolean hasName(InstructionWriter.Use use, int field, int size, int value) {
      return use == InstructionWriter.Use.TARGET || fields.containsKey(field);
    }

    @Override
    public void writeName(InstructionWriter.Use use, int field, int size, int value, Bytes out) {
      Relocation relocation = fields.get(field);
      if (relocation == null) { // A distance in this section, as a relocation would give it.
        List<Term> terms = List.of(Term.integer(value - field - size));
        out.text(expressions.target(new Relocation(terms, field), base, field + size));
      } else if (use == InstructionWriter.Use.TARGET) {
        out.text(expressions.target(relocation, base, field + size));
      } else {
        out.text(expressions.value(relocation, base));
      }
    }
  }
}
