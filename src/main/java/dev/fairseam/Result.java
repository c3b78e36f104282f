package dev.fairseam;

import dev.fairseam.exchange.Output;
import dev.fairseam.report.Json;
import dev.fairseam.report.SeamRows;
import dev.fairseam.report.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a job found or did, in each form that the command line gives. */
public sealed class Result permits CheckResult, DiffResult, InfoResult, ModelResult {
  private final Summary summary;
  private final List<Finding> findings;
  private final Output.Content page;

  Result(Summary summary, List<Finding> findings, Output.Content page) {
    this.summary = summary;
    this.findings = findings;
    this.page = page;
  }

  /** The outcome in one sentence. */
  public String verdict() {
    return summary.verdict();
  }

  /** Whether no geometry was lost and nothing is left to say: the command line's exit status 0. */
  public boolean isClean() {
    return summary.clean() && findings.stream().noneMatch(Finding::loss);
  }

  /** The losses and warnings, with those from reading the model. */
  public List<Finding> findings() {
    return findings;
  }

  /** A short summary for people, whose wording may change. */
  public String toText() {
    return summary.text();
  }

  /** Every figure, as the maps, lists, numbers and strings of {@link #toJson}. */
  public Map<String, Object> toMap() {
    Map<String, Object> data = Json.merged(Json.object("verdict", verdict()), summary.data().get());
    return Json.merged(
        data, Json.object("findings", findings.stream().map(Finding::data).toList()));
  }

  /** Every figure, as one JSON object. */
  public String toJson() {
    return Json.text(toMap());
  }

  /** The seam table, which has no rows where the job examined no seams. */
  public String toCsv() {
    return SeamRows.csvHeader();
  }

  /** Writes a self-contained page to look at, whole or not at all. */
  public void writeHtml(Path file) throws FairseamException {
    FairseamException.naming(
        file.toString(),
        "written",
        () -> {
          Output.write(file, page);
          return file;
        });
  }

  /** Writes the page to a stream, and leaves the stream open. */
  public void writeHtml(OutputStream out) throws IOException {
    page.writeTo(out);
  }
}
