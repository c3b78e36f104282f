package dev.fairseam.model.sew;

import dev.fairseam.geometry.curve.TrimmedCurve;
import dev.fairseam.model.Coedge;
import org.jspecify.annotations.Nullable;

/** A stretch of a free border that becomes one coedge, or none. */
final class Piece {
  final Stretch stretch;

  /** The numbers of the nodes at its ends. */
  final int start;

  final int end;

  /** The piece that it shares its edge with. */
  @Nullable Piece partner;

  boolean opposed;

  /** Whether it has shrunk to a vertex. */
  boolean collapsed;

  Piece(Stretch stretch, int start, int end) {
    this.stretch = stretch;
    this.start = start;
    this.end = end;
  }

  Border border() {
    return stretch.border();
  }

  boolean isWhole() {
    return stretch.from() == 0 && stretch.to() == 1;
  }

  void pairWith(Piece other, boolean inOppositeDirections) {
    partner = other;
    other.partner = this;
    opposed = inOppositeDirections;
    other.opposed = inOppositeDirections;
  }

  /** Its part of the edge's curve, running as the edge does. */
  TrimmedCurve curve() {
    Coedge use = border().coedge();
    if (isWhole()) {
      return use.edge().curve();
    }
    TrimmedCurve part = use.curve().part(stretch.from(), stretch.to());
    return use.forward() ? part : part.reversed();
  }

  @Nullable TrimmedCurve pcurve() {
    TrimmedCurve whole = border().coedge().pcurve();
    if (whole == null || isWhole()) {
      return whole;
    }
    double from = border().shareOn(whole, stretch.from());
    double to = border().shareOn(whole, stretch.to());
    return from < to ? whole.part(from, to) : null;
  }
}
