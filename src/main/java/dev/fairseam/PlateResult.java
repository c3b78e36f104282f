package dev.fairseam;

import dev.fairseam.construct.quad.Plate;
import dev.fairseam.exchange.Output;
import dev.fairseam.report.Summary;

/** A solved plate, whose model is the deflected surface. Figures are in the mesh's own units. */
public final class PlateResult extends ModelResult {
  private final Plate.Result plate;

  PlateResult(Summary summary, CadModel model, Output.Content page, Plate.Result plate) {
    super(summary, model, page);
    this.plate = plate;
  }

  /** The deflection of greatest size, positive on the side that the mesh's faces look to. */
  public double maxDeflection() {
    return plate.maxDeflection();
  }

  /** Where that is, on the unloaded plate. */
  public Point place() {
    return Point.of(plate.place());
  }
}
