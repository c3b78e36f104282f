/** What every job shares: parallel stages, progress, cancellation, and findings for the user. */
@NullMarked
package dev.fairseam.work;

import org.jspecify.annotations.NullMarked;
