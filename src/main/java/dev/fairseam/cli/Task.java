package dev.fairseam.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One input, and the files to make of it. */
record Task(Path input, @Nullable Path output, @Nullable Path page) {}
