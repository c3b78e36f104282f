package dev.fairseam.geometry.surface;

import dev.fairseam.geometry.Interval;
import dev.fairseam.geometry.Uv;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.spline.Knots;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Points spread over a NURBS surface, from which a search for the nearest one can start. */
record SeedGrid(double[] us, double[] vs, double[] xyz) {
  private static final int MOST_LINES = 96;
  private static final int MOST_SEEDS = 8;

  static SeedGrid on(NurbsSurface surface) {
    double[] us = lines(surface.knotsU());
    double[] vs = lines(surface.knotsV());
    double[] xyz = new double[3 * us.length * vs.length];
    for (int k = 0; k < us.length * vs.length; k++) {
      surface.point(us[k / vs.length], vs[k % vs.length]).store(xyz, k);
    }
    return new SeedGrid(us, vs, xyz);
  }

  /** Parameters as dense as the control points, and off the borders, where poles lie. */
  private static double[] lines(Knots knots) {
    double[] breaks = knots.breaks();
    int wanted = Math.max(8, 3 * knots.count() / 2);
    double[] cuts = Interval.subdivided(breaks, 1 + (wanted - 1) / (breaks.length - 1));
    int cells = cuts.length - 1;
    int count = Math.min(cells, MOST_LINES);
    return IntStream.range(0, count)
        .map(i -> (int) ((i + 0.5) * cells / count))
        .mapToDouble(i -> (cuts[i] + cuts[i + 1]) / 2)
        .toArray();
  }

  /** The grid points nearer the target than their four neighbours are, the nearest first. */
  List<Uv> near(Vec3 target) {
    int width = vs.length;
    double[] d = new double[us.length * width];
    Arrays.setAll(d, k -> Vec3.at(xyz, k).squaredDistance(target));
    return IntStream.range(0, d.length)
        .filter(
            k ->
                (k < width || d[k] <= d[k - width])
                    && (k + width >= d.length || d[k] <= d[k + width])
                    && (k % width == 0 || d[k] <= d[k - 1])
                    && ((k + 1) % width == 0 || d[k] <= d[k + 1]))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> d[k]))
        .limit(MOST_SEEDS)
        .map(k -> new Uv(us[k / width], vs[k % width]))
        .toList();
  }
}
