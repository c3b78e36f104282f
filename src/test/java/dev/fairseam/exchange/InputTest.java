package dev.fairseam.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputTest {
  @TempDir Path folder;

  @Test
  void fileIsReadWholeWhereverItsLastPieceEnds() throws IOException {
    for (int size : new int[] {0, 1, (1 << 18) - 1, 1 << 18, (1 << 19) + 1}) {
      byte[] text = new byte[size];
      Random random = new Random(size);
      for (int i = 0; i < size; i++) {
        text[i] = (byte) ('a' + random.nextInt(26));
      }
      Path file = Files.write(folder.resolve("part.step"), text);
      assertThat(Input.read(file, Limits.STANDARD)).isEqualTo(text);
    }
  }
}
