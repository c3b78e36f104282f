/** Judges a proposed repair, whichever method made it. */
@NullMarked
package dev.fairseam.heal.guard;

import org.jspecify.annotations.NullMarked;
