/**
 * A face in its surface's parameter plane: trimming curves, seams and poles, and what is inside.
 */
@NullMarked
package dev.fairseam.model.trim;

import org.jspecify.annotations.NullMarked;
