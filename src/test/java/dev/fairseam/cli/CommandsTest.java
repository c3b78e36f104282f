package dev.fairseam.cli;

import static dev.fairseam.cli.Invocation.BONNET;
import static dev.fairseam.cli.Invocation.FIXTURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void healClosesEverySeamOfTheSampleAndSaysSo() throws IOException {
    Path healed = folder.resolve("a folder's healed.step");

    Invocation heal = Invocation.of("heal", BONNET, "-o", healed).exited(0);

    assertThat(heal.out())
        .contains("12 before, 0 remain", "worst gap", "worst angle", "movement")
        .doesNotContain("\033");
    JsonNode seams = Invocation.of("check", healed, "--json").exited(0).json().get("seams");
    assertThat(seams.toString())
        .isEqualTo("{\"smooth\":12,\"broken\":0,\"sharp\":0,\"rigid\":0,\"free\":13}");
  }

  @Test
  void patchesRepairedInAStepFileAreWrittenWithTheirPcurves() throws IOException {
    Path healed = folder.resolve("healed.step");

    Invocation.of("heal", "samples/vase-damaged.step", "-o", healed).exited(0);

    assertThat(Files.readString(healed).split("= ?PCURVE\\(", -1))
        .as("four on each of eight patches")
        .hasSize(8 * 4 + 1);
  }

  @Test
  void checkListsEverySeamWithItsRecords() throws IOException {
    Path csv = folder.resolve("seams.csv");

    JsonNode check = Invocation.of("check", BONNET, "--json", "--csv", csv).exited(1).json();

    assertThat(check.get("list")).hasSize(12);
    assertThat(check.at("/list/0/faces/0/record").asText()).matches("D\\d+");
    assertThat(check.at("/vertices/examined").asInt()).isEqualTo(4);
    assertThat(Files.readAllLines(csv)).hasSize(13);
  }

  @Test
  void curvatureIsExaminedOnlyWhenAskedFor() throws IOException {
    Path healed = folder.resolve("healed.step");
    Invocation.of("heal", BONNET, "-o", healed).exited(0);

    JsonNode g2 =
        Invocation.of("check", healed, "--continuity", "g2", "--curvature", "0.01%", "--json")
            .exited(1)
            .json();

    assertThat(g2.get("curvatureJumps").asInt()).isEqualTo(12);
    Invocation.of("check", "samples/hole.step", "--continuity", "g2").exited(0);
  }

  @Test
  void aDryRunOfOneSeamWritesNothing() throws IOException {
    Path output = folder.resolve("out.step");

    JsonNode heal =
        Invocation.of("heal", BONNET, "-o", output, "--dry-run", "--only", "1", "--json")
            .exited(1)
            .json();

    assertThat(heal.at("/list/0/after/class").asText()).isEqualTo("smooth");
    assertThat(heal.at("/list/11/after/class").asText()).isEqualTo("broken");
    assertThat(output).doesNotExist();
  }

  @Test
  void theBudgetThatTheSummaryNamesClosesTheRest() {
    String text = Invocation.of("heal", BONNET, "--dry-run", "--max-move", "0.002").exited(1).out();
    Matcher advice = Pattern.compile("--max-move (\\S+) would close the rest").matcher(text);

    assertThat(advice.find()).as(text).isTrue();
    Invocation.of("heal", BONNET, "--dry-run", "--max-move", advice.group(1)).exited(0);
  }

  @Test
  void lengthsTakeASuffix() throws IOException {
    JsonNode check = Invocation.of("check", FIXTURE, "--gap", "0.004in", "--json").json();

    assertThat(check.at("/tolerances/gap").asDouble()).isCloseTo(0.1016, within(1e-15));
  }

  @Test
  void convertVerifiesAndInfoMeasures() throws IOException {
    Path iges = folder.resolve("fixture.igs");

    JsonNode verify =
        Invocation.of("convert", FIXTURE, "-o", iges, "--units", "inch", "--verify", "--json")
            .exited(0)
            .json();

    assertThat(verify.get("same").asBoolean()).isTrue();
    assertThat(verify.get("validation")).isNotEmpty();
    JsonNode info = Invocation.of("info", iges, "--json").exited(0).json();
    assertThat(info.get("unit").asText()).isEqualTo("inch");
    assertThat(info.get("volume").asDouble())
        .isCloseTo(32000 + 4 * Math.PI * 16 * 22, within(0.01));
    assertThat(Invocation.of("info", iges).out()).contains("Pin × 4");
  }

  @Test
  void diffTellsTwinsFromOthers() {
    Invocation.of("diff", BONNET, "samples/bonnet-damaged.step").exited(0);

    assertThat(Invocation.of("diff", "samples/hole.igs", "samples/apart.igs").exited(1).out())
        .startsWith("The shapes differ.");
  }

  @Test
  void normalizeKeepsTheShape() {
    Path split = folder.resolve("split.step");

    Invocation.of("normalize", "samples/hole.igs", "-o", split, "--form", "bezier", "--split")
        .exited(0);

    Invocation.of("diff", "samples/hole.igs", split, "--gap", "1e-7").exited(0);
  }

  @Test
  void fitFindsTheNoiseInThePoints() throws IOException {
    JsonNode fit =
        Invocation.of(
                "fit",
                "samples/dome.obj",
                "-o",
                folder.resolve("dome.igs"),
                "--points",
                "samples/dome-points.csv",
                "--json")
            .exited(0)
            .json();

    assertThat(fit.get("faces").asInt()).isEqualTo(45);
    assertThat(fit.at("/residuals/rms").asDouble()).isBetween(0.002, 0.02);
  }

  @Test
  void plateGivesNaviersDeflection() throws IOException {
    StringBuilder obj = new StringBuilder();
    IntStream.range(0, 25)
        .forEach(i -> obj.append("v " + i % 5 / 4.0 + " " + i / 5 / 4.0 + " 0\n"));
    IntStream.range(0, 20)
        .filter(i -> i % 5 < 4)
        .forEach(
            i -> obj.append("f " + (i + 1) + " " + (i + 2) + " " + (i + 7) + " " + (i + 6) + "\n"));
    Path mesh = Files.writeString(folder.resolve("square.obj"), obj);

    // With this modulus the flexural rigidity is 1.
    JsonNode plate =
        Invocation.of("plate", mesh, "--modulus", "10.92", "--load", "1", "--json")
            .exited(0)
            .json();

    assertThat(plate.get("maxDeflection").asDouble()).isCloseTo(0.00406235, within(1e-7));
  }

  @Test
  void colourShowsOnlyOnATerminal() {
    assertThat(Invocation.on(true, "check", FIXTURE).out())
        .startsWith("\033[1;32mNo seam is broken");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "heal",
        "check",
        "convert",
        "info",
        "diff",
        "normalize",
        "fill",
        "blend",
        "fit",
        "plate"
      })
  void everyCommandHasAnExampleAndCompletes(String command) {
    assertThat(Invocation.of(command, "--help").exited(0).out())
        .containsPattern("Example:\\s+fairseam " + command);
    assertThat(Invocation.of("completion").exited(0).out())
        .contains("_picocli_fairseam_" + command);
  }

  @Test
  void theProgressBarIsDrawnAndThenCleared() {
    StringWriter err = new StringWriter();
    try (ProgressBar bar =
        new ProgressBar(
            new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), false, true),
            true)) {
      bar.advanced("Sewing", 1, 4);
      bar.draw();
    }

    assertThat(err.toString())
        .contains("[######------------------]  25%  Sewing")
        .endsWith("\r\033[K");
  }
}
