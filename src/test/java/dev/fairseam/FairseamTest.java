package dev.fairseam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FairseamTest {
  private static final Path BONNET = Path.of("samples/bonnet-damaged.igs");
  private static final Path FIXTURE = Path.of("samples/fixture.step");
  private static final Options FIXED = Options.defaults().time(Instant.EPOCH);

  /** The plate less its four bores, and four pins. */
  private static final double FIXTURE_VOLUME = 80 * 50 * 8 + 4 * Math.PI * 16 * (30 - 8);

  private static byte[] bytes(Fairseam fairseam, CadModel model, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    fairseam.write(model, format, out);
    return out.toByteArray();
  }

  @Test
  void streamsWorkAsPathsDo() throws IOException {
    Fairseam fairseam = new Fairseam();
    byte[] iges = bytes(fairseam, fairseam.read(FIXTURE), Format.IGES);

    CadModel back = fairseam.read(new ByteArrayInputStream(iges), "upload");

    assertThat(fairseam.info(back).volume()).isCloseTo(FIXTURE_VOLUME, withinPercentage(1e-4));
  }

  @Test
  void threadsThatShareAModelGetTheSameBytes() throws Exception {
    Fairseam fairseam = new Fairseam(FIXED);
    CadModel model = fairseam.read(BONNET);
    Callable<byte[]> job = () -> bytes(fairseam, fairseam.heal(model).model(), Format.STEP);
    ExecutorService pool = Executors.newFixedThreadPool(3);

    List<Future<byte[]>> results = pool.invokeAll(Collections.nCopies(3, job));
    pool.shutdown();

    byte[] alone = job.call();
    for (Future<byte[]> result : results) {
      assertThat(result.get()).isEqualTo(alone);
    }
    assertThat(fairseam.check(model).count(SeamKind.BROKEN)).isEqualTo(12);
  }

  @Test
  void oneCoreAndManyHealToTheSameBytes() throws Exception {
    Fairseam fairseam = new Fairseam(FIXED);
    Callable<byte[]> job =
        () -> bytes(fairseam, fairseam.heal(fairseam.read(BONNET)).model(), Format.STEP);
    // Parallel streams stay in the pool that starts them.
    ForkJoinPool one = new ForkJoinPool(1);
    ForkJoinPool many = new ForkJoinPool(4);

    assertThat(many.submit(job).get()).isEqualTo(one.submit(job).get());
    one.shutdown();
    many.shutdown();
  }

  @Test
  void reportsProgress() throws IOException {
    Set<Long> finished = ConcurrentHashMap.newKeySet();
    Fairseam fairseam =
        new Fairseam(
            FIXED.progress((stage, done, total) -> finished.add(done == total ? total : -1)));

    fairseam.check(fairseam.read(BONNET));

    assertThat(finished).as("a stage for the 12 seams").contains(12L);
  }

  @Test
  void cancellingLeavesTheEarlierFileWhole(@TempDir Path folder) throws IOException {
    CadModel model = new Fairseam().read(FIXTURE);
    Path output = Files.writeString(folder.resolve("out.igs"), "earlier");

    assertThatThrownBy(() -> new Fairseam(FIXED.cancelWhen(() -> true)).write(model, output))
        .isInstanceOf(CancellationException.class);

    assertThat(output).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("out.igs");
  }

  @Test
  void optionsAreNotChangedByTheirCopies() throws IOException {
    Options options = Options.defaults();
    Fairseam lenient = new Fairseam(options.angle(4).gap(0.09));
    CadModel model = lenient.read(BONNET);

    assertThat(lenient.check(model).count(SeamKind.BROKEN)).isZero();
    assertThat(new Fairseam(options).check(model).count(SeamKind.BROKEN)).isEqualTo(12);
  }

  @Test
  void checkSewsAModelThatWasReadLoose() throws IOException {
    Fairseam fairseam = new Fairseam(FIXED.sew(false));

    assertThat(fairseam.check(fairseam.read(BONNET)).seams()).hasSize(12);
  }

  @ParameterizedTest
  @CsvSource({
    "1-9,12",
    "'1,2',1",
    "#3366CC,12",
    "colour:3366cc,12",
    "bon*,12",
    "name:Bonnet,12",
    "any:red,0"
  })
  void aSeamBetweenKeptFacesIsRigid(String selector, int rigid) throws IOException {
    Fairseam fairseam = new Fairseam(FIXED.keep(List.of(selector)));

    assertThat(fairseam.check(fairseam.read(BONNET)).count(SeamKind.RIGID)).isEqualTo(rigid);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void outputIsTheSameInEveryLocaleAndZone(Format format) throws IOException {
    Fairseam fairseam = new Fairseam(FIXED.units(Options.Units.INCH));
    CadModel model = fairseam.read(FIXTURE);
    byte[] usual = bytes(fairseam, model, format);
    String text = fairseam.info(model).toText();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
      for (String tag : List.of("es-ES", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(bytes(fairseam, fairseam.read(FIXTURE), format)).isEqualTo(usual);
        assertThat(fairseam.info(model).toText()).isEqualTo(text);
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.step.gz", "a.stpZ", "a.IGS.GZ", "a.step.zip"})
  void compressedOutputIsCompressedAndReadsBack(String name, @TempDir Path folder)
      throws IOException {
    Fairseam fairseam = new Fairseam();
    Path file = folder.resolve(name);

    fairseam.write(fairseam.read(FIXTURE), file);

    assertThat(Files.readAllBytes(file))
        .startsWith(name.endsWith("zip") ? new int[] {'P', 'K'} : new int[] {0x1f, 0x8b});
    assertThat(fairseam.info(fairseam.read(file)).volume())
        .isCloseTo(FIXTURE_VOLUME, withinPercentage(1e-4));
  }

  @Test
  void aFileThatUnpacksPastTheLimitIsRefused(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.step.gz");
    new Fairseam().write(new Fairseam().read(FIXTURE), file);

    assertThatThrownBy(() -> new Fairseam(FIXED.limit("unpacked", 1000)).read(file))
        .isInstanceOf(FairseamException.class)
        .hasMessageContainingAll("a.step.gz", "decompressed size", "--limit unpacked=N");
  }

  @Test
  void aTruncatedArchiveIsNotPassedOffAsWhole(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.step.gz");
    new Fairseam().write(new Fairseam().read(FIXTURE), file);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 4));

    assertThatThrownBy(() -> new Fairseam().read(file)).hasMessageContaining("cut short");
  }
}
