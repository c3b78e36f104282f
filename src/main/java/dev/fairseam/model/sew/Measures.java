package dev.fairseam.model.sew;

import dev.fairseam.geometry.Uv;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.surface.SurfacePoint;
import dev.fairseam.model.Body;
import dev.fairseam.model.Face;
import dev.fairseam.model.trim.Domain;

/** A rough area and volume, by the midpoint rule. */
record Measures(double area, double volume) {
  private static final int GRID = 24;

  static Measures of(Body body) {
    double area = 0;
    double volume = 0;
    Vec3 origin = null;
    for (Face face : body.faces()) {
      Domain d = Domain.of(face);
      for (int k = 0; !d.isEmpty() && k < GRID * GRID; k++) {
        Uv uv =
            new Uv(
                d.boundsU().at((Math.floorDiv(k, GRID) + 0.5) / GRID),
                d.boundsV().at((k % GRID + 0.5) / GRID));
        if (d.contains(uv)) {
          SurfacePoint at = face.surface().evaluate(uv);
          Vec3 n =
              at.du()
                  .cross(at.dv())
                  .times(d.boundsU().length() * d.boundsV().length() / GRID / GRID);
          origin = origin == null ? at.point() : origin;
          area += n.length();
          volume += (face.sameSense() ? 1 : -1) * n.dot(at.point().minus(origin)) / 3;
        }
      }
    }
    return new Measures(area, volume);
  }
}
