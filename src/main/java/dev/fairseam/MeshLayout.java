package dev.fairseam;

import dev.fairseam.construct.quad.Layout;

/** How a quad mesh becomes patches. Each method returns a changed copy. */
public final class MeshLayout {
  /** The degree of the patches. */
  public enum Degree {
    /** The fewest unknowns, but not every outline can be clamped or given normals. */
    FOUR,
    /** Takes every condition on every mesh. */
    FIVE,
    /** Quintic along the boundary and quartic inside. */
    MIXED
  }

  /** The shape of the outline between its vertices. */
  public enum Boundary {
    /** Straight sides. */
    POLYGON,
    /** A smooth curve through the vertices, which keeps evident corners. */
    SMOOTH,
    /** The curves that the OBJ file gives. */
    GIVEN
  }

  private final Layout layout;

  private MeshLayout(Layout layout) {
    this.layout = layout;
  }

  /** Degree five, straight sides, and a plane that is found from the mesh. */
  public static MeshLayout defaults() {
    return new MeshLayout(Layout.STANDARD);
  }

  /** The degree of the patches. */
  public MeshLayout degree(Degree degree) {
    var chosen = dev.fairseam.construct.quad.space.Degree.valueOf(degree.name());
    return new MeshLayout(new Layout(chosen, layout.plane(), layout.boundary()));
  }

  /** The normal of the plane that the mesh projects onto, one to one. */
  public MeshLayout plane(Point normal) {
    return new MeshLayout(new Layout(layout.degree(), normal.vector(), layout.boundary()));
  }

  /** The shape of the outline. */
  public MeshLayout boundary(Boundary boundary) {
    var chosen = dev.fairseam.construct.quad.mesh.Boundary.valueOf(boundary.name());
    return new MeshLayout(new Layout(layout.degree(), layout.plane(), chosen));
  }

  Layout layout() {
    return layout;
  }
}
