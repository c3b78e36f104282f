/** Bercovier and Matskewich's space of C¹ Bézier surfaces over a planar quad mesh. */
@NullMarked
package dev.fairseam.construct.quad.space;

import org.jspecify.annotations.NullMarked;
