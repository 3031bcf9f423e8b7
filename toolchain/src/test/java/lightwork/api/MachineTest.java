package lightwork.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lightwork.api.Machine.Cpu;
import lightwork.api.Machine.Flag;
import lightwork.api.Machine.Register;
import org.junit.jupiter.api.Test;

class MachineTest {
  private static final String SOURCE =
      """
       org $1000
      add adca 3,s
       sta total
       rts
      peek lda total
       sta $FF00
       rts
      wide ldw #7
       rts
      spin bra spin
      halt sync
      total rmb 1
      """;

  private final Machine machine = Machine.load(assemble(Assembler.Format.DECB, SOURCE), Cpu.MC6809);

  private static Assembly assemble(Assembler.Format format, String source) {
    Workspace files = Workspace.inMemory().with("main.asm", source);
    return Assembler.builder().format(format).build().assemble(files, "main.asm").orElseThrow();
  }

  @Test
  void aCallTakesRegistersFlagsAndArgumentsAndGivesItsCycles() {
    int stack = machine.push(0x50).get(Register.S);
    assertThat(machine.set(Register.A, 0xAF).set(Flag.C, true).call("add")).isEqualTo(5 + 5 + 5);
    assertThat(machine.get(Flag.Z)).isTrue();
    assertThat(machine.get(Flag.N)).isFalse();
    assertThat(machine.read(machine.symbol("total"), 1)).containsExactly(0);
    assertThat(machine.get(Register.S)).isEqualTo(stack);
  }

  @Test
  void resetForgetsWhatWasWritten() {
    machine.write(machine.symbol("total"), (byte) 'K').call("peek");
    assertThat(machine.console()).isEqualTo("K");
    assertThat(machine.reset().console()).isEmpty();
    assertThatThrownBy(() -> machine.call("peek"))
        .isInstanceOf(Machine.Fault.class)
        .hasMessageContainingAll("(peek, main.asm:5) read", "(total, main.asm:12)", "PC=");
    assertThat(machine.reset().allowUnsetReads().call("peek")).isEqualTo(15);
  }

  @Test
  void aCallThatNeverReturnsIsAFault() {
    assertThatThrownBy(() -> machine.maxCycles(50).call("spin"))
        .hasMessageContaining("limit of 50");
    assertThatThrownBy(() -> machine.reset().call("halt")).hasMessageContaining("never comes");
  }

  @Test
  void onlyThe6309HasItsRegisters() {
    assertThatThrownBy(() -> machine.get(Register.W)).isInstanceOf(IllegalArgumentException.class);
    Machine wider = Machine.load(assemble(Assembler.Format.RAW, SOURCE), Cpu.HD6309);
    wider.call("wide");
    assertThat(wider.get(Register.W)).isEqualTo(7);
  }

  @Test
  void anObjectMustBeLinkedFirst() {
    Assembly object =
        assemble(Assembler.Format.OBJ, " section code\n export go\ngo ldx #go\n rts\n");
    assertThatThrownBy(() -> Machine.load(object, Cpu.MC6809)).hasMessageContaining("linked");
    Workspace files = Workspace.inMemory().with("main.o", object.bytes());
    Machine linked =
        Machine.load(Linker.builder().build().link(files, "main.o").orElseThrow(), Cpu.MC6809);
    linked.call("go");
    assertThat(linked.get(Register.X)).isEqualTo(0x2000);
  }
}
