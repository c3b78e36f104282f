/** Turns new surfaces into faces, measures their seams, and sews them into their shell. */
@NullMarked
package dev.fairseam.construct.fill.graft;

import org.jspecify.annotations.NullMarked;
