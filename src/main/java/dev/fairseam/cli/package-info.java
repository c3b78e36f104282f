/** The command line: arguments, exit status, progress and folders. */
@NullMarked
package dev.fairseam.cli;

import org.jspecify.annotations.NullMarked;
