package dev.fairseam.geometry.curve;

import dev.fairseam.geometry.Interval;
import dev.fairseam.geometry.Transform;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.spline.ControlPoints;
import dev.fairseam.geometry.spline.Knots;
import java.util.List;

/** The line {@code origin + t * direction}; the direction need not have unit length. */
public record Line(Vec3 origin, Vec3 direction) implements Curve {
  @Override
  public Interval domain() {
    return Interval.ALL;
  }

  @Override
  public CurvePoint evaluate(double t) {
    return new CurvePoint(origin.plus(t, direction), direction, Vec3.ZERO);
  }

  @Override
  public double nearest(Vec3 target) {
    double square = direction.dot(direction);
    return square == 0 ? 0 : target.minus(origin).dot(direction) / square;
  }

  @Override
  public Line transformed(Transform t) {
    return new Line(t.point(origin), t.vector(direction));
  }

  @Override
  public NurbsCurve toNurbs(Interval range) {
    return new NurbsCurve(
        Knots.clamped(1, range), ControlPoints.of(List.of(point(range.min()), point(range.max()))));
  }

  @Override
  public double[] breaks(Interval range) {
    return new double[] {range.min(), range.max()};
  }
}
