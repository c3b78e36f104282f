package dev.fairseam.construct.fill;

import dev.fairseam.construct.fill.graft.Graft;
import dev.fairseam.geometry.Vec3;

/** What came of trying to close a hole or a gap. */
public sealed interface Outcome {
  /**
   * Faces whose seams are all within the tolerances.
   *
   * @param refined whether the closed form had to be refined for it
   */
  record Closed(Construction construction, boolean refined, Graft graft) implements Outcome {}

  /**
   * No face is made.
   *
   * @param place where the obstacle is, in the part's coordinates
   */
  record Refused(String reason, Vec3 place) implements Outcome {}
}
