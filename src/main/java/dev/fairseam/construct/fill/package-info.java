/**
 * Finds the holes and open corners of a model, and closes them with faces tangent to their
 * neighbours.
 */
@NullMarked
package dev.fairseam.construct.fill;

import org.jspecify.annotations.NullMarked;
