package dev.fairseam.heal.least;

import dev.fairseam.heal.method.Cluster;
import dev.fairseam.heal.method.Method;
import dev.fairseam.heal.method.Proposal;
import dev.fairseam.work.Work;

/** Repairs any seam with a free-form side, by the least and fairest displacement of strips. */
public final class LeastMovement implements Method {
  public static final String NAME = "least-movement";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Proposal repair(Cluster cluster, Work work) {
    return new Attempt(cluster, work).run();
  }
}
