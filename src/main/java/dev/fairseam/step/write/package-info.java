/** Writes a model as STEP records. */
@NullMarked
package dev.fairseam.step.write;

import org.jspecify.annotations.NullMarked;
