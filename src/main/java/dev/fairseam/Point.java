package dev.fairseam;

import dev.fairseam.geometry.Vec3;

/** A place in a part's coordinates, in millimetres, or a direction. */
public record Point(double x, double y, double z) {
  static Point of(Vec3 vector) {
    return new Point(vector.x(), vector.y(), vector.z());
  }

  Vec3 vector() {
    return new Vec3(x, y, z);
  }
}
