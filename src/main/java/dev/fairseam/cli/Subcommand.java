package dev.fairseam.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One of the commands. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExample:%n")
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  abstract Status run(Terminal terminal);
}
