package dev.fairseam.seam;

import dev.fairseam.geometry.surface.Cone;
import dev.fairseam.geometry.surface.Cylinder;
import dev.fairseam.geometry.surface.OffsetSurface;
import dev.fairseam.geometry.surface.Plane;
import dev.fairseam.geometry.surface.Sphere;
import dev.fairseam.geometry.surface.Surface;
import dev.fairseam.geometry.surface.Torus;
import java.util.Locale;
import java.util.Optional;

/** The shapes that are bores and mating faces, and so never move. */
public enum Primitive {
  PLANE,
  CYLINDER,
  CONE,
  SPHERE,
  TORUS;

  /** The shape of a surface, also where it is written as a spline or a sweep; none if free-form. */
  public static Optional<Primitive> of(Surface surface) {
    if (surface instanceof OffsetSurface offset) {
      return of(offset.basis());
    }
    if (surface instanceof Plane) {
      return Optional.of(PLANE);
    }
    if (surface instanceof Cylinder) {
      return Optional.of(CYLINDER);
    }
    if (surface instanceof Cone) {
      return Optional.of(CONE);
    }
    if (surface instanceof Sphere) {
      return Optional.of(SPHERE);
    }
    return surface instanceof Torus ? Optional.of(TORUS) : PrimitiveFit.recognise(surface);
  }

  /** As in a sentence. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
