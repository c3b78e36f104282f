package dev.fairseam.exchange;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/**
 * A file's name, taken apart.
 *
 * @param ending the format's ending in lower case, with no dot; empty where there is none
 */
public record FileName(String stem, String ending, Packing packing) {
  private static final Set<String> ENDINGS_WITH_Z = Set.of("stpz", "stepz", "igsz", "igesz");

  /** How the name says that the file is compressed. */
  public enum Packing {
    NONE,
    GZIP,
    ZIP
  }

  public static FileName of(Path file) {
    Path name = file.getFileName();
    return of(name == null ? "" : name.toString());
  }

  public static FileName of(String name) {
    int dot = name.lastIndexOf('.');
    String stem = dot < 0 ? name : name.substring(0, dot);
    String ending = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    if (ending.equals("gz") || ending.equals("zip")) {
      FileName inner = of(stem);
      return new FileName(
          inner.stem, inner.ending, ending.equals("gz") ? Packing.GZIP : Packing.ZIP);
    }
    return ENDINGS_WITH_Z.contains(ending)
        ? new FileName(stem, ending.substring(0, ending.length() - 1), Packing.GZIP)
        : new FileName(stem, ending, Packing.NONE);
  }

  /** The name of the file once it is unpacked. */
  public String unpacked() {
    return ending.isEmpty() ? stem : stem + "." + ending;
  }
}
