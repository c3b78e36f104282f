package dev.fairseam.construct.quad.input;

import dev.fairseam.geometry.Vec3;

/** A point, and the line of its file that gives it. */
public record MeasuredPoint(Vec3 point, int line) {}
