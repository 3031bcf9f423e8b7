package lightwork.asm.reading;

import static org.assertj.core.api.Assertions.assertThat;

import lightwork.asm.directives.Directive;
import lightwork.asm.program.Pragma;
import lightwork.isa.Instruction;
import lightwork.isa.InstructionTable;
import lightwork.isa.Syntax;
import lightwork.text.Text;
import org.junit.jupiter.api.Test;

class BuiltInsTest {
  private final BuiltIns builtIns = new BuiltIns();

  @Test
  void everyDirectiveIsFoundInEitherCase() {
    for (Directive directive : Directive.values()) {
      for (String name : directive.names()) {
        assertThat(builtIns.directive(Text.bytes(name), 0, name.length())).isEqualTo(directive);
        assertThat(builtIns.directive(Text.bytes(Text.upper(name)), 0, name.length()))
            .isEqualTo(directive);
      }
    }
  }

  @Test
  void everyMnemonicIsFoundAgainAndTheInherentOnesAreKnownAsLabels() {
    int all = ~Pragma.CPU_6809.bit();
    for (int round = 0; round < 2; round++) {
      for (Instruction row : InstructionTable.all()) {
        String name = row.mnemonic();
        int pragmas = row.existsOn(false) ? all : -1;
        assertThat(builtIns.instruction(name, pragmas).mnemonic()).isEqualTo(name);
        assertThat(builtIns.isInherent(Text.bytes(name), 0, name.length(), pragmas))
            .as(name)
            .isEqualTo(row.syntax() == Syntax.INHERENT);
      }
    }
  }
}
