package dev.fairseam.model;

import dev.fairseam.geometry.Uv;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.surface.Surface;
import java.util.List;

/**
 * A part of a surface. Seen from where the face's normal points, it lies to the left of its loops.
 * A face with no edges is the whole of a closed surface.
 */
public final class Face {
  private final Surface surface;
  private final boolean sameSense;
  private final List<Loop> loops;
  private final Attributes attributes;
  private final int record;

  public Face(
      Surface surface, boolean sameSense, List<Loop> loops, Attributes attributes, int record) {
    this.surface = surface;
    this.sameSense = sameSense;
    this.loops = List.copyOf(loops);
    this.attributes = attributes;
    this.record = record;
  }

  /** Several faces may share one. */
  public Surface surface() {
    return surface;
  }

  /** Whether the face's normal is the surface's. */
  public boolean sameSense() {
    return sameSense;
  }

  public List<Loop> loops() {
    return loops;
  }

  public Attributes attributes() {
    return attributes;
  }

  /** The number of its record in the source file, or 0. */
  public int record() {
    return record;
  }

  public Face withSurface(Surface newSurface) {
    return new Face(newSurface, sameSense, loops, attributes, record);
  }

  public Face withLoops(List<Loop> newLoops) {
    return new Face(surface, sameSense, newLoops, attributes, record);
  }

  public Face withAttributes(Attributes newAttributes) {
    return new Face(surface, sameSense, loops, newAttributes, record);
  }

  public List<Coedge> coedges() {
    return loops.stream().flatMap(loop -> loop.coedges().stream()).toList();
  }

  /** The unit normal, which in a solid points out of the material. */
  public Vec3 normal(Uv uv) {
    return sameSense ? surface.normal(uv) : surface.normal(uv).negated();
  }

  /** The same face seen from its other side. */
  public Face reversed() {
    return new Face(
        surface, !sameSense, loops.stream().map(Loop::reversed).toList(), attributes, record);
  }
}
