/** Running long jobs: on every core, with progress and cancellation. */
@NullMarked
package dev.fairseam.work;

import org.jspecify.annotations.NullMarked;
