/** Triangle meshes of a model's faces, and the formats that hold them. */
@NullMarked
package dev.fairseam.mesh;

import org.jspecify.annotations.NullMarked;
