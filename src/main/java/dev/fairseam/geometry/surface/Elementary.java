package dev.fairseam.geometry.surface;

import dev.fairseam.geometry.Frame;

/** A plane, cylinder, cone, sphere or torus: the surfaces that a repair never moves. */
public sealed interface Elementary extends Surface permits Plane, Axial {
  Frame frame();
}
