package dev.fairseam.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Faces that belong together. */
public final class Shell {
  private final List<Face> faces;
  private final int record;

  public Shell(List<Face> faces, int record) {
    this.faces = List.copyOf(faces);
    this.record = record;
  }

  public List<Face> faces() {
    return faces;
  }

  /** The number of its record in the source file, or 0. */
  public int record() {
    return record;
  }

  public Shell withFaces(List<Face> newFaces) {
    return new Shell(newFaces, record);
  }

  /** Whether every edge is run as often one way as the other, so that nothing is left open. */
  public boolean isClosed() {
    Map<Edge, Integer> balance = new HashMap<>();
    for (Face face : faces) {
      for (Loop loop : face.loops()) {
        loop.coedges()
            .forEach(use -> balance.merge(use.edge(), use.forward() ? 1 : -1, Integer::sum));
      }
    }
    return !faces.isEmpty() && balance.values().stream().allMatch(sum -> sum == 0);
  }
}
