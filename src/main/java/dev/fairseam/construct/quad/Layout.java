package dev.fairseam.construct.quad;

import dev.fairseam.construct.quad.input.ObjReader;
import dev.fairseam.construct.quad.mesh.Boundary;
import dev.fairseam.construct.quad.mesh.PlanarMesh;
import dev.fairseam.construct.quad.space.Degree;
import dev.fairseam.exchange.Reading;
import dev.fairseam.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * How a mesh becomes patches, for a fit and a plate alike.
 *
 * @param plane the normal of the plane to project onto, or null to have it found
 */
public record Layout(Degree degree, @Nullable Vec3 plane, Boundary boundary) {
  public static final Layout STANDARD = new Layout(Degree.FIVE, null, Boundary.POLYGON);

  public Layout {
    if (plane != null && !(plane.length() > 0 && Double.isFinite(plane.length()))) {
      throw new IllegalArgumentException("the plane's normal has no direction");
    }
  }

  PlanarMesh read(byte[] obj, Reading reading) {
    return PlanarMesh.of(ObjReader.read(obj, reading), plane, boundary, reading.limits());
  }
}
