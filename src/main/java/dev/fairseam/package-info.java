/**
 * Converts STEP and IGES files, and repairs the seams between their surfaces. Start at {@link
 * dev.fairseam.Fairseam}.
 *
 * <p>This package is the whole public API: every package below it is internal and may change.
 * Lengths are millimetres and angles degrees. Every object is immutable and may be shared between
 * threads. Nothing here prints or exits.
 */
@NullMarked
package dev.fairseam;

import org.jspecify.annotations.NullMarked;
