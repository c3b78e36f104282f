/** B-spline bases and the operations on coefficients that curves and surfaces share. */
@NullMarked
package dev.fairseam.geometry.spline;

import org.jspecify.annotations.NullMarked;
