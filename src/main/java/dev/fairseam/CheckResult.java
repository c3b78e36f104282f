package dev.fairseam;

import dev.fairseam.exchange.Output;
import dev.fairseam.report.SeamRows;
import dev.fairseam.report.Summary;
import dev.fairseam.seam.SeamClass;
import dev.fairseam.seam.Seams;
import java.util.List;

/** The seams of a model. It is clean where none is broken. */
public final class CheckResult extends Result {
  private final Seams seams;
  private final SeamRows rows;

  CheckResult(
      Summary summary, List<Finding> findings, Output.Content page, Seams seams, SeamRows rows) {
    super(summary, findings, page);
    this.seams = seams;
    this.rows = rows;
  }

  /** Every seam, in the order of their numbers. */
  public List<SeamReport> seams() {
    return seams.all().stream().map(seam -> new SeamReport(seam, rows.tolerances(), "")).toList();
  }

  /** The number of seams of one class. */
  public int count(SeamKind kind) {
    return seams.of(SeamClass.valueOf(kind.name())).size();
  }

  /** The number of borders with no partner. */
  public int freeBorders() {
    return seams.free().size();
  }

  @Override
  public String toCsv() {
    return rows.csv(seams);
  }
}
