/** The papers' constructions: new surfaces in closed form from the ribbons round a hole. */
@NullMarked
package dev.fairseam.construct.fill.patch;

import org.jspecify.annotations.NullMarked;
