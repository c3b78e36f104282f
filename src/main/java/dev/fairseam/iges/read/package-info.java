/** Maps IGES entities to the model. */
@NullMarked
package dev.fairseam.iges.read;

import org.jspecify.annotations.NullMarked;
