package dev.fairseam.construct.quad.mesh;

import dev.fairseam.geometry.Interval;

/**
 * A place on a mesh: a face, and parameters that run from its first corner to the two next to it.
 */
public record Place(int face, double u, double v) {
  /** The nearest parameters that lie within the face. */
  public Place clamped() {
    return new Place(face, Interval.UNIT.clamp(u), Interval.UNIT.clamp(v));
  }
}
