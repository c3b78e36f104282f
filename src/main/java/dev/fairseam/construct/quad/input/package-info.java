/** The readers of Wavefront OBJ meshes and of files of measured points. */
@NullMarked
package dev.fairseam.construct.quad.input;

import org.jspecify.annotations.NullMarked;
