package dev.fairseam.model.trim;

import dev.fairseam.geometry.Interval;
import dev.fairseam.geometry.Uv;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.surface.Surface;
import dev.fairseam.geometry.surface.SurfacePoint;

/**
 * One of the two directions of the parameter plane, so that what holds for both is written once.
 */
enum Axis {
  U,
  V;

  Axis other() {
    return this == U ? V : U;
  }

  double of(Uv uv) {
    return this == U ? uv.u() : uv.v();
  }

  /** The place with one value along this axis and another along the other. */
  Uv place(double along, double across) {
    return this == U ? new Uv(along, across) : new Uv(across, along);
  }

  Uv with(Uv uv, double value) {
    return place(value, other().of(uv));
  }

  /** The sign, along the other axis, of the left of a line that runs up this one. */
  int left() {
    return this == U ? 1 : -1;
  }

  Interval domain(Surface surface) {
    return this == U ? surface.domainU() : surface.domainV();
  }

  double period(Surface surface) {
    return this == U ? surface.periodU() : surface.periodV();
  }

  Vec3 derivative(SurfacePoint at) {
    return this == U ? at.du() : at.dv();
  }
}
