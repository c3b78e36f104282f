/** Maps the model to IGES entities, and lays those out in numbered lines. */
@NullMarked
package dev.fairseam.iges.write;

import org.jspecify.annotations.NullMarked;
