package dev.fairseam.model.measure;

import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.surface.Elementary;
import dev.fairseam.geometry.surface.Lattice;
import dev.fairseam.geometry.surface.Surface;
import dev.fairseam.model.trim.Domain;

/**
 * A face's area and its share of a solid's volume. By the divergence theorem the volume is a third
 * of the flux of the position p, and its moment a quarter of the flux of p times p.
 */
final class FaceIntegrals {
  /** Cells are halved while the last Legendre term of the area element exceeds this share of it. */
  private static final double ROUGH = 4e-3;

  private static final int MOST_REFINEMENTS = 3;
  private static final int MOST_CELLS_TO_REFINE = 500;

  private final Vec3 origin;

  /** The area's moment, the flux's moment, the area and the flux. */
  private final double[] sums = new double[8];

  private double roughU;
  private double roughV;

  private FaceIntegrals(Vec3 origin) {
    this.origin = origin;
  }

  /** The integrals in coordinates about an origin. */
  static Measures of(Domain domain, Vec3 origin) {
    Cubature cubature = Cubature.of(domain);
    if (cubature == null) {
      return Measures.NONE;
    }
    Surface surface = domain.face().surface();
    FaceIntegrals integrals;
    for (int round = 0; ; round++) {
      integrals = new FaceIntegrals(origin);
      integrals.addAll(cubature, surface);
      boolean roughU = integrals.roughU > ROUGH * integrals.sums[6];
      boolean roughV = integrals.roughV > ROUGH * integrals.sums[6];
      if (surface instanceof Elementary
          || !(roughU || roughV)
          || round == MOST_REFINEMENTS
          || cubature.alongU().count() * cubature.alongV().count() > MOST_CELLS_TO_REFINE) {
        break;
      }
      cubature = cubature.finer(roughU, roughV);
    }
    double[] sums = integrals.sums;
    double sense = domain.face().sameSense() ? 1 : -1;
    return new Measures(
        sums[6], sense * sums[7] / 3, Vec3.at(sums, 0), Vec3.at(sums, 1).times(sense / 4));
  }

  private void addAll(Cubature cubature, Surface surface) {
    Spans us = cubature.alongU();
    Spans vs = cubature.alongV();
    double[] nodesU = us.nodes();
    int length = vs.count() * vs.order();
    Lattice lattice = new Lattice(surface, vs.nodes());
    double[] weights = new double[us.order() * length];
    double[] elements = new double[weights.length];
    for (int i = 0; i < us.count(); i++) {
      for (int j = 0; j < vs.count(); j++) {
        int first = j;
        for (; j < vs.count() && cubature.covers(i, j); j++) {
          cubature.weigh(i, j, weights, length);
        }
        for (int m = 0; m < us.order() && j > first; m++) {
          double[] row =
              lattice.row(nodesU[i * us.order() + m], first * vs.order(), j * vs.order());
          for (int n = first * vs.order(); n < j * vs.order(); n++) {
            elements[m * length + n] = add(row, Lattice.STRIDE * n, weights[m * length + n]);
          }
        }
        for (int cell = first; cell < j && !(surface instanceof Elementary); cell++) {
          addRoughness(us, vs, cell, elements, weights);
        }
      }
    }
  }

  /** Near a fold or a tight bend the area element is far from any polynomial. */
  private void addRoughness(Spans us, Spans vs, int cell, double[] elements, double[] weights) {
    double tailU = 0;
    double tailV = 0;
    double inside = 0;
    for (int m = 0; m < us.order(); m++) {
      for (int n = 0; n < vs.order(); n++) {
        int k = (m * vs.count() + cell) * vs.order() + n;
        tailU += us.tail(m) * elements[k] / vs.order();
        tailV += vs.tail(n) * elements[k] / us.order();
        inside += weights[k];
      }
    }
    roughU += Math.abs(tailU * inside);
    roughV += Math.abs(tailV * inside);
  }

  /** Adds one node, and gives its area element. */
  private double add(double[] at, int k, double weight) {
    double x = at[k] - origin.x();
    double y = at[k + 1] - origin.y();
    double z = at[k + 2] - origin.z();
    double nx = at[k + 4] * at[k + 8] - at[k + 5] * at[k + 7];
    double ny = at[k + 5] * at[k + 6] - at[k + 3] * at[k + 8];
    double nz = at[k + 3] * at[k + 7] - at[k + 4] * at[k + 6];
    double element = Math.sqrt(nx * nx + ny * ny + nz * nz);
    double area = weight * element;
    double flux = weight * (x * nx + y * ny + z * nz);
    sums[0] += area * x;
    sums[1] += area * y;
    sums[2] += area * z;
    sums[3] += flux * x;
    sums[4] += flux * y;
    sums[5] += flux * z;
    sums[6] += area;
    sums[7] += flux;
    return element;
  }
}
