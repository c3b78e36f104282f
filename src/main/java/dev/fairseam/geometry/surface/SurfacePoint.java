package dev.fairseam.geometry.surface;

import dev.fairseam.geometry.Vec3;

/** A surface's point with its first derivatives. */
public record SurfacePoint(Vec3 point, Vec3 du, Vec3 dv) {
  /** Whether the derivatives span no plane, as at a pole. */
  public boolean isSingular() {
    return !(du.cross(dv).length() > 1e-11 * Math.max(du.dot(du), dv.dot(dv)));
  }

  /** The unit normal; see {@link Surface#normal} for one that also holds at a pole. */
  public Vec3 normal() {
    return du.cross(dv).unit();
  }
}
