package dev.fairseam.geometry.surface;

import dev.fairseam.geometry.spline.Knots;
import java.util.Arrays;

/**
 * Evaluates a surface at fixed values of v for one u after another. On a NURBS surface that is many
 * times as quick as point by point, since the bases are shared. It serves one thread.
 */
public final class Lattice {
  /** The numbers for each place: the point, then its derivatives by u and by v. */
  public static final int STRIDE = 9;

  private static final int HOMOGENEOUS = 4;

  private final Surface surface;
  private final double[] vs;
  private final double[] row;
  private final int[] firsts;
  private final double[][] bases;

  /** The control points of the curve at the present u, each followed by its derivative by u. */
  private final double[] curve;

  public Lattice(Surface surface, double[] vs) {
    this.surface = surface;
    this.vs = vs;
    this.row = new double[STRIDE * vs.length];
    if (surface instanceof NurbsSurface nurbs) {
      Knots knots = nurbs.knotsV();
      firsts = new int[vs.length];
      bases = new double[vs.length][];
      curve = new double[2 * HOMOGENEOUS * knots.count()];
      for (int j = 0; j < vs.length; j++) {
        double v = nurbs.repeatedV(vs[j]);
        int span = knots.span(v);
        firsts[j] = span - knots.degree();
        bases[j] = knots.basis(span, v, 1);
      }
    } else {
      firsts = new int[0];
      bases = new double[0][];
      curve = new double[0];
    }
  }

  /** The values at a u, for the indices of v from one up to another. The array is used again. */
  public double[] row(double u, int from, int to) {
    if (surface instanceof NurbsSurface nurbs) {
      int low = nurbs.countV();
      int high = 0;
      for (int j = from; j < to; j++) {
        low = Math.min(low, firsts[j]);
        high = Math.max(high, firsts[j] + nurbs.knotsV().degree() + 1);
      }
      combineRows(nurbs, nurbs.repeatedU(u), low, high);
      for (int j = from; j < to; j++) {
        evaluate(j);
      }
    } else {
      for (int j = from; j < to; j++) {
        SurfacePoint at = surface.evaluate(u, vs[j]);
        at.point().store(row, 3 * j);
        at.du().store(row, 3 * j + 1);
        at.dv().store(row, 3 * j + 2);
      }
    }
    return row;
  }

  private void combineRows(NurbsSurface nurbs, double u, int low, int high) {
    Knots knots = nurbs.knotsU();
    int span = knots.span(u);
    int width = knots.degree() + 1;
    double[] basis = knots.basis(span, u, 1);
    double[] xyz = nurbs.points().xyz();
    double[] weights = nurbs.points().weights();
    Arrays.fill(curve, 8 * low, 8 * Math.max(low, high), 0);
    for (int i = 0; i < width; i++) {
      int k = nurbs.index(span + 1 - width + i, low);
      for (int c = 8 * low; c < 8 * high; c += 8, k++) {
        double weight = weights == null ? 1 : weights[k];
        double value = basis[i] * weight;
        double slope = basis[width + i] * weight;
        for (int d = 0; d < 3; d++) {
          curve[c + d] += value * xyz[3 * k + d];
          curve[c + 4 + d] += slope * xyz[3 * k + d];
        }
        curve[c + 3] += value;
        curve[c + 7] += slope;
      }
    }
  }

  private void evaluate(int j) {
    double[] basis = bases[j];
    int width = basis.length / 2;
    double weight = 0;
    double weightU = 0;
    double weightV = 0;
    for (int d = 3; d >= 0; d--) {
      double value = 0;
      double byU = 0;
      double byV = 0;
      for (int r = 0, c = 8 * firsts[j] + d; r < width; r++, c += 8) {
        value += basis[r] * curve[c];
        byU += basis[r] * curve[c + 4];
        byV += basis[width + r] * curve[c];
      }
      if (d == 3) {
        weight = 1 / value;
        weightU = byU;
        weightV = byV;
      } else {
        double point = value * weight;
        row[STRIDE * j + d] = point;
        row[STRIDE * j + 3 + d] = (byU - weightU * point) * weight;
        row[STRIDE * j + 6 + d] = (byV - weightV * point) * weight;
      }
    }
  }
}
