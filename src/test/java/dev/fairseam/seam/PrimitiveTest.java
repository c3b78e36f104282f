package dev.fairseam.seam;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairseam.geometry.Frame;
import dev.fairseam.geometry.RandomShapes;
import dev.fairseam.geometry.Uv;
import dev.fairseam.geometry.Vec3;
import dev.fairseam.geometry.curve.Circle;
import dev.fairseam.geometry.curve.Line;
import dev.fairseam.geometry.spline.ControlPoints;
import dev.fairseam.geometry.spline.Knots;
import dev.fairseam.geometry.surface.Cone;
import dev.fairseam.geometry.surface.Cylinder;
import dev.fairseam.geometry.surface.Extrusion;
import dev.fairseam.geometry.surface.NurbsSurface;
import dev.fairseam.geometry.surface.OffsetSurface;
import dev.fairseam.geometry.surface.Plane;
import dev.fairseam.geometry.surface.Revolution;
import dev.fairseam.geometry.surface.Sphere;
import dev.fairseam.geometry.surface.Surface;
import dev.fairseam.geometry.surface.Torus;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PrimitiveTest {
  /** A part of a surface as a polynomial spline, which only approximates it. */
  private static NurbsSurface disguised(Surface surface, Random random) {
    Uv corner = new Uv(6 * random.nextDouble(), random.nextDouble() - 0.8);
    Uv size = new Uv(0.1 + 3 * random.nextDouble(), 0.1 + random.nextDouble());
    NurbsSurface spline =
        NurbsSurface.interpolating(
            Knots.uniform(5, 10),
            Knots.uniform(5, 5),
            uv -> surface.point(corner.u() + size.u() * uv.u(), corner.v() + size.v() * uv.v()));
    return random.nextBoolean() ? spline : spline.transposed();
  }

  @Property(tries = 25, seed = "5")
  void elementaryShapesAreRecognisedAsSplinesUntilTheyAreDented(@ForAll long seed) {
    Random random = new Random(seed);
    Frame frame = RandomShapes.frame(random);
    double radius = 2 + 10 * random.nextDouble();
    Map<Primitive, Surface> shapes = new EnumMap<>(Primitive.class);
    shapes.put(Primitive.PLANE, new Plane(frame));
    shapes.put(Primitive.CYLINDER, new Cylinder(frame, radius));
    shapes.put(Primitive.CONE, new Cone(frame, radius, 0.02 + random.nextDouble()));
    shapes.put(Primitive.SPHERE, new Sphere(frame, radius));
    shapes.put(Primitive.TORUS, new Torus(frame, radius, 1));
    shapes.forEach(
        (kind, surface) -> {
          NurbsSurface spline = disguised(surface, random);
          assertThat(Primitive.of(spline)).contains(kind);
          double[] xyz = spline.points().xyz().clone();
          int k = spline.index(4, 4);
          Vec3.at(xyz, k).plus(0.01, spline.normal(new Uv(0.3, 0.3))).store(xyz, k);
          assertThat(Primitive.of(spline.with(new ControlPoints(xyz, null)))).isEmpty();
        });
  }

  @Test
  void sweptShapesAreRecognised() {
    Circle ring = new Circle(Frame.of(new Vec3(5, 0, 0), Vec3.Y), 2);
    Line slant = new Line(new Vec3(5, 0, 0), new Vec3(1, 0, 2));
    assertThat(Primitive.of(new Extrusion(ring, Vec3.Y))).contains(Primitive.CYLINDER);
    assertThat(Primitive.of(new Extrusion(slant, Vec3.Y))).contains(Primitive.PLANE);
    assertThat(Primitive.of(new Revolution(ring, Frame.WORLD))).contains(Primitive.TORUS);
    assertThat(Primitive.of(new Revolution(slant, Frame.WORLD))).contains(Primitive.CONE);
    assertThat(Primitive.of(new Revolution(new Line(Vec3.ZERO, new Vec3(1, 0, 2)), Frame.WORLD)))
        .contains(Primitive.CONE);
    assertThat(Primitive.of(new Revolution(ring, Frame.of(new Vec3(5, 0, 0), Vec3.Z))))
        .contains(Primitive.SPHERE);
    assertThat(Primitive.of(new OffsetSurface(new Sphere(Frame.WORLD, 3), 1)))
        .contains(Primitive.SPHERE);
  }

  @Test
  void otherSweepsAreFreeForm() {
    Circle ring = new Circle(Frame.WORLD, 2);
    assertThat(Primitive.of(new Extrusion(ring, new Vec3(0, 1, 1)))).isEmpty();
    Line skew = new Line(new Vec3(5, 0, 0), new Vec3(0, 1, 1));
    assertThat(Primitive.of(new Revolution(skew, Frame.WORLD))).isEmpty();
  }
}
