/** Johansson's compatibility conditions at the vertices where four patches meet. */
@NullMarked
package dev.fairseam.seam.vertex;

import org.jspecify.annotations.NullMarked;
