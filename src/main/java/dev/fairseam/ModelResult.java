package dev.fairseam;

import dev.fairseam.exchange.Output;
import dev.fairseam.report.Summary;

/** The result of a job that makes a model. */
public sealed class ModelResult extends Result permits HealResult, PlateResult {
  private final CadModel model;

  ModelResult(Summary summary, CadModel model, Output.Content page) {
    super(summary, model.findings(), page);
    this.model = model;
  }

  /** The new model; the given one is unchanged. */
  public CadModel model() {
    return model;
  }
}
