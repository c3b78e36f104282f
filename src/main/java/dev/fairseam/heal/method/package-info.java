/** What a repair method is given, and what it gives back. */
@NullMarked
package dev.fairseam.heal.method;

import org.jspecify.annotations.NullMarked;
