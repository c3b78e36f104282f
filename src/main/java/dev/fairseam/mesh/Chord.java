package dev.fairseam.mesh;

import dev.fairseam.geometry.Interval;
import dev.fairseam.geometry.Vec3;

/** The straight line between two points of a mesh. */
final class Chord {
  private Chord() {}

  /** How far along the chord its point nearest a target is, from 0 to 1. */
  static double share(Vec3 a, Vec3 b, Vec3 target) {
    double square = a.squaredDistance(b);
    return square > 0 ? Interval.UNIT.clamp(target.minus(a).dot(b.minus(a)) / square) : 0;
  }

  /** From the chord's nearest point to a target. */
  static Vec3 offset(Vec3 a, Vec3 b, Vec3 target) {
    return target.minus(a.towards(b, share(a, b, target)));
  }
}
