package dev.fairseam;

/** How two faces meet. */
public enum SeamKind {
  /** Gap and angle are within tolerance. */
  SMOOTH,
  /** Neither smooth nor sharp, and at least one side may move. */
  BROKEN,
  /** The angle exceeds the crease angle: the designer meant it. */
  SHARP,
  /** Neither smooth nor sharp, and neither side may move. */
  RIGID
}
