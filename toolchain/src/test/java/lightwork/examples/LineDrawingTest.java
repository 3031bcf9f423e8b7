package lightwork.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lightwork.api.Assembler;
import lightwork.api.Machine;
import lightwork.api.Machine.Register;
import lightwork.api.Workspace;
import org.junit.jupiter.api.Test;

/** Runs the line drawing of examples/lines, and holds its pixels to the geometry. */
class LineDrawingTest {
  private static final int SEGMENT = 0x5000;

  private final Machine machine =
      Machine.load(
          Assembler.builder()
              .build()
              .assemble(Workspace.onDisk(Path.of("../examples/lines")), "lines.asm")
              .orElseThrow(),
          Machine.Cpu.MC6809);

  private record Pixel(int x, int y) {}

  @Test
  void aLineHasTheNearestPixelForEachStepAndASecondStrokeErasesIt() {
    Random random = new Random(6809);
    for (int i = 0; i < 200; i++) {
      Pixel from = i < 4 ? new Pixel(i % 2 * 255, i / 2 * 191) : pixel(random);
      Pixel to = i < 4 ? new Pixel(255, 0) : pixel(random);
      machine.reset().set(Register.DP, 0x30).call("clear");
      List<Pixel> lit = draw(from, to);
      int width = to.x - from.x;
      int height = to.y - from.y;
      int steps = Math.max(Math.abs(width), Math.abs(height));
      assertThat(lit).contains(from, to).hasSize(steps + 1);
      assertThat(lit.stream().map(p -> Math.abs(width) == steps ? p.x : p.y))
          .doesNotHaveDuplicates();
      assertThat(lit)
          .allMatch(p -> 2 * Math.abs((p.x - from.x) * height - (p.y - from.y) * width) <= steps);
      assertThat(draw(from, to)).isEmpty();
    }
  }

  private static Pixel pixel(Random random) {
    return new Pixel(random.nextInt(256), random.nextInt(192));
  }

  private List<Pixel> draw(Pixel from, Pixel to) {
    machine.write(SEGMENT, (byte) from.x, (byte) from.y, (byte) to.x, (byte) to.y);
    machine.set(Register.U, SEGMENT).call("line");
    byte[] screen = machine.read(machine.symbol("SCREEN"), 32 * 192);
    List<Pixel> lit = new ArrayList<>();
    for (int bit = 0; bit < 8 * screen.length; bit++) {
      if ((screen[bit / 8] & (0x80 >> (bit % 8))) != 0) {
        lit.add(new Pixel(bit % 256, bit / 256));
      }
    }
    return lit;
  }
}
