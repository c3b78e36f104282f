package dev.fairseam.cli;

import dev.fairseam.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How loose faces are sewn, for the commands that do not look at seams. */
final class SewFlags {
  @Option(names = "--no-sew", description = "Leave loose faces loose.")
  boolean noSew;

  @Option(
      names = "--search",
      paramLabel = "LENGTH",
      converter = Values.Length.class,
      description = "How far apart two free borders may lie and still be sewn (default 0.1 mm).")
  @Nullable Double search;

  Options apply(Options base) {
    return (search == null ? base : base.search(search)).sew(!noSew);
  }
}
