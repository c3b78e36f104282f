/** Analytic and NURBS curves, parametrised as in ISO 10303-42, and stretches of them. */
@NullMarked
package dev.fairseam.geometry.curve;

import org.jspecify.annotations.NullMarked;
