package dev.fairseam.geometry;

/** A place in a surface's parameter plane. Curves in that plane have u as x, v as y, and z = 0. */
public record Uv(double u, double v) {
  public static Uv of(Vec3 point) {
    return new Uv(point.x(), point.y());
  }

  public Vec3 toVec3() {
    return new Vec3(u, v, 0);
  }

  /** The place a share of the way from here to another. */
  public Uv towards(Uv other, double share) {
    return new Uv(u + share * (other.u - u), v + share * (other.v - v));
  }
}
