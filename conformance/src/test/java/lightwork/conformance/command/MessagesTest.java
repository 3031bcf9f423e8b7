package lightwork.conformance.command;

import static lightwork.conformance.Fixtures.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MessagesTest {
  private final Execution execution =
      new Execution(
          0,
          bytes("one\nWarning (include:b.asm:7): odd\ntwo\n"),
          bytes(
              """
              a (1).asm(3) : ERROR : bad
              a.asm:00003  lda
              a.asm(4) : WARNING : plain\r
              a.asm(5) : WARNING : named [-Wsize-guess]
              """));

  @Test
  void diagnosticsAreSortedIntoErrorsWarningsAndNamedWarnings() {
    Messages messages = Messages.read(execution, false);
    assertThat(messages.errors()).extracting(LocatedMessage::place).containsExactly("a (1).asm:3");
    assertThat(messages.warnings()).extracting(LocatedMessage::text).containsExactly("plain");
    assertThat(messages.namedWarnings())
        .extracting(LocatedMessage::tag)
        .containsExactly("size-guess");
    assertThat(messages.stdout()).isEqualTo(execution.stdout());
  }

  @Test
  void theWarningsOfLwtoolsAreTakenOutOfStandardOutput() {
    Messages messages = Messages.read(execution, true);
    assertThat(messages.warnings())
        .extracting(LocatedMessage::place)
        .containsExactly("a.asm:4", "b.asm:7");
    assertThat(messages.stdout()).isEqualTo(bytes("one\ntwo\n"));
  }
}
