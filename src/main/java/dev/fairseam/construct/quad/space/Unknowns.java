package dev.fairseam.construct.quad.space;

/** Numbers the members of the determining set as the templates choose them. */
final class Unknowns {
  private int count;

  Form next() {
    return Form.unknown(count++);
  }

  int count() {
    return count;
  }
}
