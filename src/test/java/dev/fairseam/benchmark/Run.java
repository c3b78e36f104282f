package dev.fairseam.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A whole process's wall time and peak resident memory. */
record Run(double seconds, double megabytes) {
  /** Runs a command so many times under GNU time, and takes the run of median time. */
  static Run median(int rounds, Path scratch, Object... command)
      throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < rounds; i++) {
      runs.add(once(scratch, command));
    }
    runs.sort(Comparator.comparingDouble(Run::seconds));
    return runs.get(rounds / 2);
  }

  private static Run once(Path scratch, Object... command)
      throws IOException, InterruptedException {
    Path figures = scratch.resolve("time.txt");
    Path log = scratch.resolve("log.txt");
    List<String> words =
        new ArrayList<>(List.of("time", "-q", "-f", "%e %M", "-o", figures.toString()));
    Arrays.stream(command).map(Object::toString).forEach(words::add);
    int status =
        new ProcessBuilder(words)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    // Status 1 is fairseam's "done, with findings".
    if (status > 1) {
      throw new IOException(
          Arrays.toString(command) + " failed: " + Files.readString(log, ISO_8859_1));
    }
    String[] fields = Files.readString(figures).strip().split(" ");
    return new Run(Double.parseDouble(fields[0]), Double.parseDouble(fields[1]) / 1024);
  }

  /** How many times as much this run took as another. */
  String over(Run other) {
    return String.format(
        Locale.ROOT,
        "%.1f× time, %.1f× memory",
        seconds / other.seconds,
        megabytes / other.megabytes);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f s, %.0f MB", seconds, megabytes);
  }
}
