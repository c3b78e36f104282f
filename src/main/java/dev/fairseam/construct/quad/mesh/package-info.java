/** Quad meshes: their topology, their projection onto a plane and the checks on both. */
@NullMarked
package dev.fairseam.construct.quad.mesh;

import org.jspecify.annotations.NullMarked;
