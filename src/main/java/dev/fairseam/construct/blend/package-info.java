/** Bridges two free borders with a surface tangent to both. */
@NullMarked
package dev.fairseam.construct.blend;

import org.jspecify.annotations.NullMarked;
