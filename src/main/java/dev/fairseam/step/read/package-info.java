/** Reads a file's products: their bodies, assembly tree, styles and declared measures. */
@NullMarked
package dev.fairseam.step.read;

import org.jspecify.annotations.NullMarked;
