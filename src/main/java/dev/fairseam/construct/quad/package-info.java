/** Smooth surfaces through quad meshes, and thin plates solved on them. */
@NullMarked
package dev.fairseam.construct.quad;

import org.jspecify.annotations.NullMarked;
