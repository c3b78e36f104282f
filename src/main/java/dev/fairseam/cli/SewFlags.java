package dev.fairseam.cli;

import dev.fairseam.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How loose faces are sewn, for the commands that do not look at seams. */
final class SewFlags {
  @Option(names = "--no-sew", description = "Leave loose faces loose.")
  boolean noSew;

  @Mixin SearchFlag search;

  Options apply(Options base) {
    return search.apply(base).sew(!noSew);
  }
}
