/**
 * Pages to look at, each one file that needs no network. Their script and style are built from the
 * npm project in {@code viewer/}.
 */
@NullMarked
package dev.fairseam.report.html;

import org.jspecify.annotations.NullMarked;
