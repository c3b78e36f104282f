/** Other spellings of a NURBS curve or surface that keep its shape and its parameters. */
@NullMarked
package dev.fairseam.geometry.normal;

import org.jspecify.annotations.NullMarked;
