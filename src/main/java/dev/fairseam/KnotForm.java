package dev.fairseam;

/** A form that splines can be put in without changing their shape. */
public enum KnotForm {
  /** Every interior knot raised to the degree. */
  BEZIER,
  /** The C¹ form with double knots. */
  DOUBLE_KNOTS,
  /** Every knot removed that can go exactly. */
  MINIMAL
}
