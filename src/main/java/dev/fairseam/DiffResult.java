package dev.fairseam;

import dev.fairseam.exchange.Output;
import dev.fairseam.report.Summary;
import java.util.List;

/** A comparison of two models. It is clean where they are the same. */
public final class DiffResult extends Result {
  private final double deviation;

  DiffResult(Summary summary, List<Finding> findings, Output.Content page, double deviation) {
    super(summary, findings, page);
    this.deviation = deviation;
  }

  /** The greatest distance found from either model to the other. */
  public double deviation() {
    return deviation;
  }
}
