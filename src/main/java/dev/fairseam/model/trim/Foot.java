package dev.fairseam.model.trim;

import dev.fairseam.geometry.Uv;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.surface.SurfacePoint;

/**
 * Where a point of an edge lands on a surface.
 *
 * @param share how far along the coedge it is
 * @param velocity the derivative of the place by the share
 * @param at the surface there
 * @param miss the distance, in mm, from the edge's point to the surface's
 */
record Foot(double share, Uv place, Uv velocity, SurfacePoint at, double miss) {
  /** Derivatives at a smaller angle than the root of this span no plane. */
  private static final double FLAT = 1e-14;

  /** The foot at a place, for an edge with a given point and derivative by the share. */
  static Foot of(double share, Uv place, SurfacePoint at, Vec3 point, Vec3 tangent) {
    double e = at.du().dot(at.du());
    double f = at.du().dot(at.dv());
    double g = at.dv().dot(at.dv());
    double a = tangent.dot(at.du());
    double b = tangent.dot(at.dv());
    double determinant = e * g - f * f;
    Uv velocity;
    if (determinant > FLAT * Math.max(e * g, FLAT * (e + g) * (e + g))) {
      velocity = new Uv((a * g - b * f) / determinant, (b * e - a * f) / determinant);
    } else {
      velocity = e > g ? new Uv(a / e, 0) : new Uv(0, g > 0 ? b / g : 0);
    }
    return new Foot(share, place, velocity, at, point.distance(at.point()));
  }

  /** Where the foot would be at another share, if it went straight on. */
  Uv ahead(double other) {
    return place.plus(other - share, velocity);
  }

  /** The length in space of a small step in the parameter plane. */
  double length(Uv step) {
    return at.du().times(step.u()).plus(step.v(), at.dv()).length();
  }
}
