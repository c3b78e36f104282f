package dev.fairseam.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The page to look at. */
final class ReportFlag {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page to look at; for many files, an index of pages.")
  @Nullable Path page;
}
