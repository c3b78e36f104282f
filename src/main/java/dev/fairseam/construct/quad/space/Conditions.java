package dev.fairseam.construct.quad.space;

import dev.fairseam.construct.quad.mesh.Vec2;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * What a surface must satisfy besides smoothness: the paper's "additional constraints" (5.2).
 *
 * @param heights the height at some vertices
 * @param gradients the tangent plane at some vertices
 * @param rim what holds along the boundary
 * @param curve for {@link Rim#CURVE}, the Bézier heights along each boundary half-edge
 */
public record Conditions(
    Map<Integer, Double> heights,
    Map<Integer, Vec2> gradients,
    Rim rim,
    IntFunction<double[]> curve) {
  /** No condition: the whole space. */
  public static final Conditions NONE = along(Rim.FREE);

  /** The kinds of boundary condition. */
  public enum Rim {
    FREE,
    /** The surface passes through a given curve. */
    CURVE,
    /** The height is zero, (22). */
    SUPPORTED,
    /** The height and the slope are zero, (25). */
    CLAMPED
  }

  /** Only a boundary condition, at height zero. */
  public static Conditions along(Rim rim) {
    return new Conditions(Map.of(), Map.of(), rim, halfEdge -> new double[] {0, 0});
  }

  /** Heights and tangent planes at vertices, with a free boundary. */
  public static Conditions at(Map<Integer, Double> heights, Map<Integer, Vec2> gradients) {
    return new Conditions(heights, gradients, Rim.FREE, NONE.curve);
  }

  /** These conditions and a boundary curve, whose degree is at most that of the patches. */
  public Conditions through(IntFunction<double[]> boundaryCurve) {
    return new Conditions(heights, gradients, Rim.CURVE, boundaryCurve);
  }
}
