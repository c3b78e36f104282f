/** Words and data for the user: summaries of each job, as text, JSON and CSV. */
@NullMarked
package dev.fairseam.report;

import org.jspecify.annotations.NullMarked;
