package dev.fairseam.heal.method;

import dev.fairseam.model.Face;
import dev.fairseam.seam.Seam;
import dev.fairseam.seam.Tolerances;
import java.util.List;

/** Broken seams of one part that meet, and so are repaired together. */
public interface Cluster {
  /** The seams to make smooth, in the order of their numbers. */
  List<Seam> seams();

  /** Every seam of a face, in the cluster or not. None may end worse than it began. */
  List<Seam> seamsOf(Face face);

  boolean mayMove(Face face);

  Tolerances tolerances();

  /** How far any point may move, in millimetres. */
  double maxMove();
}
