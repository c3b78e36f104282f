/** Mends faces and shells that a file says look the wrong way. */
@NullMarked
package dev.fairseam.model.orient;

import org.jspecify.annotations.NullMarked;
