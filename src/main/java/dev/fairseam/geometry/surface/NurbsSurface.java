package dev.fairseam.geometry.surface;

import dev.fairseam.geometry.Interval;
import dev.fairseam.geometry.Transform;
import dev.fairseam.geometry.Uv;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.curve.NurbsCurve;
import dev.fairseam.geometry.spline.ControlPoints;
import dev.fairseam.geometry.spline.Knots;
import dev.fairseam.geometry.spline.Spline;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial or rational B-spline surface. Control point (i, j), with i along u, is at index
 * {@code i * countV() + j}. Past its domain it repeats if closed, or runs on.
 */
public final class NurbsSurface implements Surface {
  /** Opposite borders within this share of the surface's size, at each of the probes, close it. */
  private static final double CLOSED = 1e-6;

  private static final double[] CLOSURE_PROBES = {0.5, 0, 0.13, 0.29, 0.67, 0.83, 1};

  private final Knots knotsU;
  private final Knots knotsV;
  private final ControlPoints points;

  // Worked out when first needed; two threads at worst do that twice.
  private volatile @Nullable Uv periods;
  private volatile @Nullable SeedGrid seeds;

  public NurbsSurface(Knots knotsU, Knots knotsV, ControlPoints points) {
    if ((long) knotsU.count() * knotsV.count() != points.count()) {
      throw new IllegalArgumentException(
          "the knots need "
              + knotsU.count()
              + " by "
              + knotsV.count()
              + " control points, not "
              + points.count());
    }
    this.knotsU = knotsU;
    this.knotsV = knotsV;
    this.points = points;
  }

  /** The polynomial surface that agrees with a function at the Greville points of clamped bases. */
  public static NurbsSurface interpolating(Knots u, Knots v, Function<Uv, Vec3> function) {
    double[] rows = new double[3 * u.count() * v.count()];
    for (int i = 0; i < u.count(); i++) {
      double[] row = new double[3 * v.count()];
      for (int j = 0; j < v.count(); j++) {
        function.apply(new Uv(u.greville(i), v.greville(j))).store(row, j);
      }
      System.arraycopy(
          Spline.interpolating(v, 3, row).coefficients(), 0, rows, i * row.length, row.length);
    }
    return ofRows(Spline.interpolating(u, 3 * v.count(), rows), v);
  }

  /** The inverse of {@link #rows}. */
  public static NurbsSurface ofRows(Spline rows, Knots knotsV) {
    return new NurbsSurface(
        rows.knots(),
        knotsV,
        ControlPoints.ofCoefficients(rows.coefficients(), rows.dimension() / knotsV.count()));
  }

  public Knots knotsU() {
    return knotsU;
  }

  public Knots knotsV() {
    return knotsV;
  }

  public ControlPoints points() {
    return points;
  }

  public int countU() {
    return knotsU.count();
  }

  public int countV() {
    return knotsV.count();
  }

  public int index(int i, int j) {
    return i * countV() + j;
  }

  public NurbsSurface with(ControlPoints newPoints) {
    return new NurbsSurface(knotsU, knotsV, newPoints);
  }

  /** The surface as a spline in u whose coefficients are whole rows of the net. */
  public Spline rows() {
    return new Spline(knotsU, points.dimension() * countV(), points.coefficients());
  }

  /** The same shape with u and v exchanged, which turns its normal over. */
  public NurbsSurface transposed() {
    return new NurbsSurface(
        knotsV, knotsU, points.picked(points.count(), k -> index(k % countU(), k / countU())));
  }

  /** The same shape with u running the other way, which turns its normal over. */
  public NurbsSurface reversedU() {
    return new NurbsSurface(
        knotsU.reversed(),
        knotsV,
        points.picked(points.count(), k -> index(countU() - 1 - k / countV(), k % countV())));
  }

  /** The same surface in bases that hold it; see {@link Spline#in}. */
  public NurbsSurface in(Knots u, Knots v) {
    NurbsSurface alongU = u.equals(knotsU) ? this : ofRows(rows().in(u), knotsV);
    return v.equals(knotsV) ? alongU : ofRows(alongU.transposed().rows().in(v), u).transposed();
  }

  /** The clamped surface over a part of the domain, with the same parameters. */
  public NurbsSurface over(Interval u, Interval v) {
    return in(knotsU.over(u), knotsV.over(v));
  }

  /** The curve along v at a fixed u. */
  public NurbsCurve atU(double u) {
    return NurbsCurve.of(new Spline(knotsV, points.dimension(), rows().value(repeatedU(u))));
  }

  /** The curve along u at a fixed v. */
  public NurbsCurve atV(double v) {
    return transposed().atU(repeatedV(v));
  }

  @Override
  public Interval domainU() {
    return knotsU.domain();
  }

  @Override
  public Interval domainV() {
    return knotsV.domain();
  }

  @Override
  public double periodU() {
    return periods().u();
  }

  @Override
  public double periodV() {
    return periods().v();
  }

  private Uv periods() {
    Uv known = periods;
    return known == null ? findPeriods() : known;
  }

  private Uv findPeriods() {
    Interval u = domainU();
    Interval v = domainV();
    double slack = CLOSED * points.box().diagonal();
    boolean closedU = true;
    boolean closedV = true;
    for (double share : CLOSURE_PROBES) {
      closedU =
          closedU && point(u.min(), v.at(share)).distance(point(u.max(), v.at(share))) <= slack;
      closedV =
          closedV && point(u.at(share), v.min()).distance(point(u.at(share), v.max())) <= slack;
    }
    Uv found = new Uv(closedU ? u.length() : 0, closedV ? v.length() : 0);
    periods = found;
    return found;
  }

  double repeatedU(double u) {
    return knotsU.covers(u) || periodU() == 0 ? u : domainU().wrap(u);
  }

  double repeatedV(double v) {
    return knotsV.covers(v) || periodV() == 0 ? v : domainV().wrap(v);
  }

  @Override
  public Vec3 point(double u, double v) {
    return inDomain(repeatedU(u), repeatedV(v));
  }

  private Vec3 inDomain(double u, double v) {
    int spanU = knotsU.span(u);
    int spanV = knotsV.span(v);
    double[] nu = knotsU.basis(spanU, u, 0);
    double[] nv = knotsV.basis(spanV, v, 0);
    double[] xyz = points.xyz();
    double[] weights = points.weights();
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    double sumW = 0;
    int stride = countV();
    int first = index(spanU + 1 - nu.length, spanV + 1 - nv.length);
    for (int i = 0; i < nu.length; i++, first += stride) {
      double x = 0;
      double y = 0;
      double z = 0;
      double w = 0;
      for (int j = 0, at = 3 * first; j < nv.length; j++, at += 3) {
        double share = weights == null ? nv[j] : nv[j] * weights[first + j];
        x += share * xyz[at];
        y += share * xyz[at + 1];
        z += share * xyz[at + 2];
        w += share;
      }
      sumX += nu[i] * x;
      sumY += nu[i] * y;
      sumZ += nu[i] * z;
      sumW += nu[i] * w;
    }
    return new Vec3(sumX / sumW, sumY / sumW, sumZ / sumW);
  }

  @Override
  public SurfacePoint evaluate(double u, double v) {
    double[] a = firstSums(repeatedU(u), repeatedV(v));
    Vec3 s = part(a, 0);
    return new SurfacePoint(s, part(a, 1).plus(-share(a, 1), s), part(a, 2).plus(-share(a, 2), s));
  }

  /** The {@link #sums} of the first order in one pass over the net: projection lives on these. */
  private double[] firstSums(double u, double v) {
    int spanU = knotsU.span(u);
    int spanV = knotsV.span(v);
    int p = knotsU.degree() + 1;
    int q = knotsV.degree() + 1;
    double[] nu = knotsU.basis(spanU, u, 1);
    double[] nv = knotsV.basis(spanV, v, 1);
    double[] xyz = points.xyz();
    double[] weights = points.weights();
    double[] sums = new double[12];
    for (int i = 0; i < p; i++) {
      double x = 0;
      double y = 0;
      double z = 0;
      double w = 0;
      double dx = 0;
      double dy = 0;
      double dz = 0;
      double dw = 0;
      for (int j = 0, k = index(spanU + 1 - p + i, spanV + 1 - q); j < q; j++, k++) {
        double value = weights == null ? nv[j] : nv[j] * weights[k];
        double slope = weights == null ? nv[q + j] : nv[q + j] * weights[k];
        x += value * xyz[3 * k];
        y += value * xyz[3 * k + 1];
        z += value * xyz[3 * k + 2];
        w += value;
        dx += slope * xyz[3 * k];
        dy += slope * xyz[3 * k + 1];
        dz += slope * xyz[3 * k + 2];
        dw += slope;
      }
      add(sums, 0, nu[i], x, y, z, w);
      add(sums, 4, nu[p + i], x, y, z, w);
      add(sums, 8, nu[i], dx, dy, dz, dw);
    }
    return sums;
  }

  private static void add(
      double[] sums, int at, double share, double x, double y, double z, double w) {
    sums[at] += share * x;
    sums[at + 1] += share * y;
    sums[at + 2] += share * z;
    sums[at + 3] += share * w;
  }

  @Override
  public SurfaceJet jet(double u, double v) {
    double[] a = sums(u, v, 2);
    Vec3 s = part(a, 0);
    Vec3 su = part(a, 1).plus(-share(a, 1), s);
    Vec3 sv = part(a, 2).plus(-share(a, 2), s);
    return new SurfaceJet(
        s,
        su,
        sv,
        part(a, 3).plus(-2 * share(a, 1), su).plus(-share(a, 3), s),
        part(a, 4).plus(-share(a, 1), sv).plus(-share(a, 2), su).plus(-share(a, 4), s),
        part(a, 5).plus(-2 * share(a, 2), sv).plus(-share(a, 5), s));
  }

  private static Vec3 part(double[] sums, int k) {
    return new Vec3(sums[4 * k] / sums[3], sums[4 * k + 1] / sums[3], sums[4 * k + 2] / sums[3]);
  }

  private static double share(double[] sums, int k) {
    return sums[4 * k + 3] / sums[3];
  }

  /** The homogeneous point and its derivatives by u, v, uu, uv and vv, as far as the order goes. */
  private double[] sums(double anyU, double anyV, int order) {
    double u = repeatedU(anyU);
    double v = repeatedV(anyV);
    int spanU = knotsU.span(u);
    int spanV = knotsV.span(v);
    int p = knotsU.degree() + 1;
    int q = knotsV.degree() + 1;
    double[] nu = knotsU.basis(spanU, u, order);
    double[] nv = knotsV.basis(spanV, v, order);
    double[] xyz = points.xyz();
    double[] sums = new double[2 * (order + 1) * (order + 2)];
    for (int i = 0; i < p; i++) {
      int first = index(spanU + 1 - p + i, spanV + 1 - q);
      for (int b = 0; b <= order; b++) {
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        for (int j = 0; j < q; j++) {
          int k = first + j;
          double share = nv[b * q + j] * points.weight(k);
          x += share * xyz[3 * k];
          y += share * xyz[3 * k + 1];
          z += share * xyz[3 * k + 2];
          w += share;
        }
        for (int a = 0; a + b <= order; a++) {
          add(sums, 4 * ((a + b) * (a + b + 1) / 2 + b), nu[a * p + i], x, y, z, w);
        }
      }
    }
    return sums;
  }

  @Override
  public Uv nearest(Vec3 target) {
    SeedGrid grid = seeds;
    if (grid == null) {
      grid = SeedGrid.on(this);
      seeds = grid;
    }
    return SurfaceProjection.nearest(this, target, grid.near(target));
  }

  @Override
  public NurbsSurface transformed(Transform t) {
    return with(points.transformed(t));
  }

  @Override
  public double[] breaksU(Interval range) {
    return knotsU.breaks(range, periodU() > 0);
  }

  @Override
  public double[] breaksV(Interval range) {
    return knotsV.breaks(range, periodV() > 0);
  }
}
