/** Repairs the broken seams of a sewn model. */
@NullMarked
package dev.fairseam.heal;

import org.jspecify.annotations.NullMarked;
