package dev.fairseam.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;

  @Test
  void aFullDiskLeavesTheEarlierFileWholeAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("part.step"), "earlier");

    assertThatThrownBy(
            () ->
                Output.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      assertThat(file)
                          .as("while writing, as a kill would find it")
                          .hasContent("earlier");
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space");

    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("part.step");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsSurvive() throws IOException {
    Path file = Files.writeString(folder.resolve("part.step"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.step"), file);

    Output.write(link, out -> out.write('x'));

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("x");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
