/** Area, volume, centroid and extent, integrated on the true trimmed surfaces. */
@NullMarked
package dev.fairseam.model.measure;

import org.jspecify.annotations.NullMarked;
