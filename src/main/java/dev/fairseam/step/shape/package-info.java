/** Reads geometry and topology, from points up to faces, into millimetres and radians. */
@NullMarked
package dev.fairseam.step.shape;

import org.jspecify.annotations.NullMarked;
