/** Finds the seams of a sewn model, measures them and classes them. */
@NullMarked
package dev.fairseam.seam;

import org.jspecify.annotations.NullMarked;
