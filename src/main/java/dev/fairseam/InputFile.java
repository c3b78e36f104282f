package dev.fairseam;

import dev.fairseam.exchange.FileName;
import dev.fairseam.exchange.Input;
import dev.fairseam.exchange.Reading;
import dev.fairseam.work.Findings;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * An input's unpacked bytes.
 *
 * @param name what messages call it
 * @param path null for a stream
 */
record InputFile(String name, @Nullable Path path, byte[] bytes) {
  static InputFile of(Path file, Settings settings) throws FairseamException {
    settings.work().report("reading", 0, 1);
    return FairseamException.naming(
        file.toString(),
        "read",
        () -> new InputFile(file.toString(), file, Input.read(file, settings.limits)));
  }

  static InputFile of(InputStream in, String name, Settings settings) throws FairseamException {
    settings.work().report("reading", 0, 1);
    return FairseamException.naming(
        name,
        "read",
        () -> new InputFile(name, null, Input.unpack(in.readAllBytes(), settings.limits)));
  }

  /** Hands the bytes to a reader, and puts the file's name to its errors. */
  <T> T read(Settings settings, Findings findings, BiFunction<byte[], Reading, T> reader)
      throws FairseamException {
    String stem = (path == null ? FileName.of(name) : FileName.of(path)).stem();
    Reading reading =
        new Reading(stem, path, settings.encoding, settings.limits, findings, settings.work());
    return FairseamException.naming(name, "read", () -> reader.apply(bytes, reading));
  }
}
