package dev.fairseam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FillAndBlendTest {
  private static final String HOLE = "samples/hole.igs";
  private static final String APART = "samples/apart.igs";

  @TempDir Path folder;

  private String seams(Path file) throws IOException {
    return Invocation.of("check", file, "--json").exited(0).json().get("seams").toString();
  }

  @Test
  void fillClosesTheSampleAndThenFindsNothingToFill() throws IOException {
    Path filled = folder.resolve("filled.step");

    JsonNode hole =
        Invocation.of("fill", HOLE, "-o", filled, "--json").exited(0).json().at("/holes/0");

    assertThat(hole.get("method").asText()).isEqualTo("gregory-zhou");
    assertThat(hole.get("facesAdded").asInt()).isEqualTo(5);
    assertThat(seams(filled))
        .isEqualTo("{\"smooth\":20,\"broken\":0,\"sharp\":0,\"rigid\":0,\"free\":5}");
    assertThat(Invocation.of("fill", filled, "-o", folder.resolve("again.igs")).exited(1).out())
        .contains("no hole");
  }

  @Test
  void healFillsOnlyHolesUpToTheSize() throws IOException {
    Invocation small = Invocation.of("heal", HOLE, "--dry-run", "--fill-holes", 40, "--json");
    Invocation large = Invocation.of("heal", HOLE, "--dry-run", "--fill-holes", 50, "--json");

    assertThat(small.exited(0).json().get("tooLarge").asInt()).isEqualTo(1);
    assertThat(large.exited(0).json().get("facesAdded").asInt()).isEqualTo(5);
  }

  @Test
  void blendJoinsTheSample() throws IOException {
    Path joined = folder.resolve("joined.igs");

    Invocation.of("blend", APART, "-o", joined, "--between", "2,1", "--bulge", 1.2).exited(0);

    assertThat(seams(joined))
        .isEqualTo("{\"smooth\":2,\"broken\":0,\"sharp\":0,\"rigid\":0,\"free\":8}");
  }

  @ParameterizedTest
  @CsvSource({"--bulge, 0", "--bulge, full", "--between, 1", "--between, '1,9'"})
  void blendRefusesWrongUsage(String option, String value) {
    Path out = folder.resolve("out.step");

    Invocation.of("blend", APART, "-o", out, option, value).exited(2);

    assertThat(out).doesNotExist();
  }
}
