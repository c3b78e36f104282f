package dev.fairseam.construct.quad.mesh;

import dev.fairseam.geometry.Vec3;
import java.util.List;

/** A mesh as its file gives it: in space, unchecked, and perhaps with doubled vertices. */
public record QuadMesh(List<Vec3> points, List<Quad> quads, List<Arc> arcs) {
  /**
   * One face.
   *
   * @param corners four indices of points
   * @param normals one for each corner, zero where the file gives none
   */
  public record Quad(int[] corners, List<Vec3> normals, int line) {}

  /** A cubic Bézier curve between two of the points. */
  public record Arc(int from, Vec3 first, Vec3 second, int to) {
    Arc reversed() {
      return new Arc(to, second, first, from);
    }
  }
}
