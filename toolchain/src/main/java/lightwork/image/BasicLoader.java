package lightwork.image;

import java.util.List;
import lightwork.text.Bytes;

/** A Color BASIC program that pokes the bytes; see docs/reference/output-formats.md#basic. */
public final class BasicLoader {
  private static final String LOADER =
      """
      10 READ A,B
      20 IF A=-1 THEN 70
      30 FOR C = A TO B
      40 READ D:POKE C,D
      50 NEXT C
      60 GOTO 10
      """;
  private static final int END_MARK = -1;
  private static final int FULL_LINE = 240;

  private final Bytes out = new Bytes().text(LOADER);
  private int lineNumber = 70;
  private int lineStart = -1;

  private BasicLoader() {}

  public static Bytes write(List<ByteRun> runs, int entry) {
    return new BasicLoader().program(runs, entry);
  }

  private Bytes program(List<ByteRun> runs, int entry) {
    if (entry == 0) {
      out.text("70 END");
    } else {
      out.text("70 EXEC ").decimal(entry);
    }
    for (int i = 0; i < runs.size(); i++) {
      ByteRun run = runs.get(i);
      // A program that starts at -1 would end the loader at once; see
      // docs/reference/corrections.md#lwasm.
      int address = i == 0 && run.address() == END_MARK ? 0xFFFF : run.address();
      datum(address);
      datum(address + run.size() - 1);
      for (int at = 0; at < run.size(); at++) {
        datum(run.get(at));
      }
    }
    datum(END_MARK);
    datum(END_MARK);
    return out.add('\n');
  }

  private void datum(int number) {
    if (lineStart < 0 || out.size() - lineStart > FULL_LINE) {
      lineStart = out.add('\n').size();
      lineNumber += 10;
      out.decimal(lineNumber).text(" DATA ");
    } else {
      out.add(',');
    }
    out.decimal(number);
  }
}
