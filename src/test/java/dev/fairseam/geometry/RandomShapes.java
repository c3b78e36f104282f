package dev.fairseam.geometry;

import dev.fairseam.geometry.curve.NurbsCurve;
import dev.fairseam.geometry.spline.ControlPoints;
import dev.fairseam.geometry.spline.Knots;
import dev.fairseam.geometry.surface.NurbsSurface;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Seeded random geometry for property tests. */
public final class RandomShapes {
  private RandomShapes() {}

  public static Vec3 vector(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  public static Frame frame(Random random) {
    return Frame.of(vector(random).times(10), vector(random), vector(random));
  }

  /** Degree 1 to 5, uneven spans, some multiple knots, clamped or not. */
  public static Knots knots(Random random) {
    int degree = 1 + random.nextInt(5);
    double[] knots = new double[2 * degree + 2 + random.nextInt(5)];
    knots[0] = random.nextGaussian();
    for (int i = 1; i < knots.length; i++) {
      boolean repeats = degree > 2 && i % 2 == 0 && i != degree + 1 && random.nextInt(4) == 0;
      knots[i] = knots[i - 1] + (repeats ? 0 : 0.2 + random.nextDouble());
    }
    Knots open = new Knots(degree, knots);
    return random.nextBoolean() ? open : open.over(open.domain());
  }

  public static NurbsCurve curve(Random random) {
    Knots knots = knots(random);
    return new NurbsCurve(knots, points(random, knots.count(), i -> new Vec3(10 * i, 0, 0)));
  }

  /** A bumpy sheet that does not fold, rational or not. */
  public static NurbsSurface surface(Random random) {
    Knots u = knots(random);
    Knots v = knots(random);
    return new NurbsSurface(
        u,
        v,
        points(
            random,
            u.count() * v.count(),
            k -> new Vec3(10 * (k / v.count()), 10 * (k % v.count()), 0)));
  }

  private static ControlPoints points(Random random, int count, IntFunction<Vec3> grid) {
    double[] xyz =
        Vec3.pack(
            IntStream.range(0, count).mapToObj(i -> grid.apply(i).plus(vector(random))).toList());
    return new ControlPoints(
        xyz, random.nextBoolean() ? null : random.doubles(count, 0.7, 1.4).toArray());
  }
}
