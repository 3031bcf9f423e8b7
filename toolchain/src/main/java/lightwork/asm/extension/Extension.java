package lightwork.asm.extension;

import java.util.List;

/** More directives. A macro or structure of the source that has the name of one wins. */
public interface Extension {
  /** Their names, in lower case. */
  List<String> words();

  /** Assembles the statement being read, whose operation has that index among the words. */
  void assemble(int word, ExtensionHost assembler);

  /** Is told that the source has ended. */
  void finish(ExtensionHost assembler);
}
