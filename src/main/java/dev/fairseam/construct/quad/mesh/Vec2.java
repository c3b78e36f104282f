package dev.fairseam.construct.quad.mesh;

import dev.fairseam.geometry.Vec3;

/** A point or a vector in the plane of a mesh. */
public record Vec2(double x, double y) {
  public static final Vec2 ZERO = new Vec2(0, 0);

  /** The x and y of a point given in the plane's frame. */
  public static Vec2 of(Vec3 local) {
    return new Vec2(local.x(), local.y());
  }

  public Vec2 plus(double factor, Vec2 other) {
    return new Vec2(x + factor * other.x, y + factor * other.y);
  }

  public Vec2 minus(Vec2 other) {
    return new Vec2(x - other.x, y - other.y);
  }

  public Vec2 times(double factor) {
    return new Vec2(x * factor, y * factor);
  }

  public double dot(Vec2 other) {
    return x * other.x + y * other.y;
  }

  public double cross(Vec2 other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Vec2 unit() {
    return times(1 / length());
  }

  /** The angle to another vector, whichever way it lies. */
  public double angleTo(Vec2 other) {
    return Math.atan2(Math.abs(cross(other)), dot(other));
  }
}
