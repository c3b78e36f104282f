package dev.fairseam.geometry.curve;

import dev.fairseam.geometry.Vec3;

/** A curve's point with its first and second derivatives. */
public record CurvePoint(Vec3 point, Vec3 first, Vec3 second) {}
