package dev.fairseam.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fairseam.geometry.curve.Curve;
import dev.fairseam.geometry.curve.Ellipse;
import dev.fairseam.geometry.surface.Cone;
import dev.fairseam.geometry.surface.Cylinder;
import dev.fairseam.geometry.surface.Extrusion;
import dev.fairseam.geometry.surface.NurbsSurface;
import dev.fairseam.geometry.surface.OffsetSurface;
import dev.fairseam.geometry.surface.Plane;
import dev.fairseam.geometry.surface.Revolution;
import dev.fairseam.geometry.surface.Sphere;
import dev.fairseam.geometry.surface.Surface;
import dev.fairseam.geometry.surface.SurfaceJet;
import dev.fairseam.geometry.surface.SurfacePoint;
import dev.fairseam.geometry.surface.Torus;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SurfaceTest {
  private static List<Surface> everyKind(Random random) {
    Frame frame = RandomShapes.frame(random);
    Curve arc = new Ellipse(Frame.of(frame.point(9, 0, 0), frame.y(), frame.x()), 2, 3);
    return List.of(
        RandomShapes.surface(random),
        new Plane(frame),
        new Cylinder(frame, 3),
        new Cone(frame, 4, 0.4),
        new Cone(frame, 4, -0.4),
        new Sphere(frame, 5),
        new Torus(frame, 5, 2),
        new Torus(frame, 2, 5),
        new Torus(frame, -2, 5),
        new Revolution(arc, frame),
        new Extrusion(arc, frame.vector(1, 2, 0)),
        new OffsetSurface(new Torus(frame, 5, 2), 0.5));
  }

  private static Uv somewhere(Surface surface, Random random) {
    Interval u = surface.domainU().isBounded() ? surface.domainU() : Interval.UNIT;
    Interval v = surface.domainV().isBounded() ? surface.domainV() : Interval.UNIT;
    return new Uv(u.at(0.05 + 0.9 * random.nextDouble()), v.at(0.05 + 0.9 * random.nextDouble()));
  }

  private static void assertSlope(Vec3 before, Vec3 after, Vec3 slope) {
    assertThat(after.minus(before).times(5e5).distance(slope)).isLessThan(1e-4);
  }

  @Property(seed = "3", tries = 50)
  void derivativesMatchDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    for (Surface surface : everyKind(random)) {
      Uv uv = somewhere(surface, random);
      SurfaceJet at = surface.jet(uv.u(), uv.v());
      SurfacePoint left = surface.evaluate(uv.u() - 1e-6, uv.v());
      SurfacePoint right = surface.evaluate(uv.u() + 1e-6, uv.v());
      SurfacePoint below = surface.evaluate(uv.u(), uv.v() - 1e-6);
      SurfacePoint above = surface.evaluate(uv.u(), uv.v() + 1e-6);
      assertSlope(left.point(), right.point(), at.du());
      assertSlope(below.point(), above.point(), at.dv());
      assertSlope(left.du(), right.du(), at.duu());
      assertSlope(left.dv(), right.dv(), at.duv());
      assertSlope(below.dv(), above.dv(), at.dvv());
    }
  }

  @Property(seed = "4", tries = 50)
  void pointsProjectOntoThemselves(@ForAll long seed) {
    Random random = new Random(seed);
    for (Surface surface : everyKind(random)) {
      Vec3 point = surface.point(somewhere(surface, random));
      assertThat(surface.point(surface.nearest(point)).distance(point)).isLessThan(1e-9);
    }
  }

  @Property(seed = "5", tries = 20)
  void mirroredAndScaledSurfacesCarryTheirParameters(@ForAll long seed) {
    Random random = new Random(seed);
    Transform transform =
        Transform.scaling(2, -2, 2).then(Transform.from(RandomShapes.frame(random)));
    for (Surface surface : everyKind(random)) {
      Uv uv = somewhere(surface, random);
      Uv image = Uv.of(surface.parameterMap(transform).point(uv.toVec3()));
      assertThat(
              surface
                  .transformed(transform)
                  .point(image)
                  .distance(transform.point(surface.point(uv))))
          .isLessThan(1e-10);
    }
  }

  @Property(seed = "6", tries = 50)
  void changesOfBasisKeepTheShape(@ForAll long seed) {
    Random random = new Random(seed);
    NurbsSurface surface = RandomShapes.surface(random);
    Uv uv = somewhere(surface, random);
    NurbsSurface finer =
        surface.in(surface.knotsU().elevated(), surface.knotsV().with(surface.domainV().at(0.37)));
    for (Vec3 same :
        List.of(
            finer.point(uv),
            surface.atU(uv.u()).point(uv.v()),
            surface.atV(uv.v()).point(uv.u()))) {
      assertThat(same.distance(surface.point(uv))).isLessThan(1e-11);
    }
  }

  @Test
  void sphereHasNormalAtItsPoleAndCurvatureOfItsRadius() {
    Sphere sphere = new Sphere(Frame.WORLD, 4);
    assertThat(sphere.normal(new Uv(1, Math.PI / 2)).distance(Vec3.Z)).isLessThan(1e-6);
    assertThat(sphere.jet(1, 0.3).principalCurvatures().max()).isCloseTo(-0.25, within(1e-7));
    assertThat(sphere.jet(0, 0).normalCurvature(new Vec3(0, 1, 2))).isCloseTo(-0.25, within(1e-12));
  }
}
