/**
 * Points, directions, frames and transforms. Lengths are millimetres and angles radians throughout.
 */
@NullMarked
package dev.fairseam.geometry;

import org.jspecify.annotations.NullMarked;
