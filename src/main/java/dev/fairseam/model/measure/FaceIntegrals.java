package dev.fairseam.model.measure;

import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.surface.Lattice;
import dev.fairseam.geometry.surface.Surface;
import dev.fairseam.model.trim.Domain;

/**
 * A face's area and its share of a solid's volume. By the divergence theorem the volume is a third
 * of the flux of the position p, and its moment a quarter of the flux of p times p.
 */
final class FaceIntegrals {
  private final Vec3 origin;
  private final double[] sums = new double[8];

  private FaceIntegrals(Vec3 origin) {
    this.origin = origin;
  }

  /** The integrals in coordinates about an origin. */
  static Measures of(Domain domain, Vec3 origin) {
    Cubature cubature = Cubature.of(domain);
    if (cubature == null) {
      return Measures.NONE;
    }
    FaceIntegrals integrals = new FaceIntegrals(origin);
    integrals.addAll(cubature, domain.face().surface());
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
            add(row, Lattice.STRIDE * n, weights[m * length + n]);
          }
        }
      }
    }
  }

  private void add(double[] at, int k, double weight) {
    double x = at[k] - origin.x();
    double y = at[k + 1] - origin.y();
    double z = at[k + 2] - origin.z();
    double nx = at[k + 4] * at[k + 8] - at[k + 5] * at[k + 7];
    double ny = at[k + 5] * at[k + 6] - at[k + 3] * at[k + 8];
    double nz = at[k + 3] * at[k + 7] - at[k + 4] * at[k + 6];
    double area = weight * Math.sqrt(nx * nx + ny * ny + nz * nz);
    double flux = weight * (x * nx + y * ny + z * nz);
    sums[0] += area * x;
    sums[1] += area * y;
    sums[2] += area * z;
    sums[3] += flux * x;
    sums[4] += flux * y;
    sums[5] += flux * z;
    sums[6] += area;
    sums[7] += flux;
  }
}
