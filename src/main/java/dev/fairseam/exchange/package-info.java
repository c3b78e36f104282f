/** What all file formats share: getting at the bytes, text and numbers, limits, and findings. */
@NullMarked
package dev.fairseam.exchange;

import org.jspecify.annotations.NullMarked;
