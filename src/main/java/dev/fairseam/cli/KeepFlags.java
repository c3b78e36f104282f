package dev.fairseam.cli;

import dev.fairseam.Options;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The faces that may not move. */
final class KeepFlags {
  @Option(
      names = "--keep",
      paramLabel = "FACES",
      description =
          "Pin faces by number (12, 3-7), colour (red, '#ff0000') or name ('Bore*'). May be repeated.")
  List<String> keep = new ArrayList<>();

  /** Among many files, not each will have such a face. */
  Options apply(Options base, boolean manyFiles) {
    return base.keep(
        keep.stream().map(selector -> manyFiles ? "any:" + selector : selector).toList());
  }
}
