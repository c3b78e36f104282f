/** Elementary, swept, offset and NURBS surfaces, parametrised as in ISO 10303-42. */
@NullMarked
package dev.fairseam.geometry.surface;

import org.jspecify.annotations.NullMarked;
