package lightwork.link;

import lightwork.text.Text;

/**
 * The linker's output formats, each with its script; see
 * docs/reference/link-scripts.md#built-in-scripts.
 */
public enum LinkFormat {
  DECB(codeFirst("2000") + "entry 2000\n"),
  RAW(codeFirst("0000")),
  RAW2(LinkFormat.THE_REST),
  FLEX(LinkFormat.THE_REST),
  SREC(codeFirst("0400") + "entry __start\n"),
  IHEX(LinkFormat.THE_REST),
  LWEX(
      """
      sectopt .ctors padafter 00,00
      sectopt .dtors padafter 00,00
      section init load 0100
      section .text
      section .data
      section .ctors_start
      section .ctors
      section .ctors_end
      section .dtors_start
      section .dtors
      section .dtors_end
      section *,!bss
      section *,bss
      entry __start
      """),
  OS9(
      """
      section code load 000D
      section .text
      section data
      section .data
      section bss load 0000
      section .bss
      entry __start
      """),
  UNIFLEX(LinkFormat.THE_REST);

  private static final String THE_REST = "section *,!bss\nsection *,bss\n";

  private final String lines;

  LinkFormat(String lines) {
    this.lines = lines;
  }

  private static String codeFirst(String start) {
    return "section init load " + start + "\nsection code\n" + THE_REST;
  }

  /** The name that {@code --format} takes. */
  public String word() {
    return Text.lower(name());
  }

  /** Whether the file says where each of its parts is loaded, and where the program starts. */
  boolean hasAddresses() {
    return this == DECB || this == FLEX || this == SREC || this == IHEX;
  }

  /** The other formats describe one image to an operating system, which runs it as it loads it. */
  boolean holdsRunAddresses() {
    return hasAddresses() || this == RAW || this == RAW2;
  }

  String builtInScript() {
    return "define basesympat s_%s\ndefine lensympat l_%s\n" + lines;
  }
}
