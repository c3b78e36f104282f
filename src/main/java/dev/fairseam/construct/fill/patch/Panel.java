package dev.fairseam.construct.fill.patch;

import dev.fairseam.geometry.surface.NurbsSurface;
import java.util.List;

/** A new surface over the unit square, and the outline of its face, anticlockwise. */
public record Panel(NurbsSurface surface, List<Trace> outline) {
  public Panel with(NurbsSurface newSurface) {
    return new Panel(newSurface, outline);
  }
}
