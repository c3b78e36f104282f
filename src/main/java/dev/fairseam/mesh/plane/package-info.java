/** Constrained Delaunay triangulation in a plane, which knows nothing of surfaces. */
@NullMarked
package dev.fairseam.mesh.plane;

import org.jspecify.annotations.NullMarked;
