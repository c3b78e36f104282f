package dev.fairseam.geometry.spline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairseam.geometry.Interval;
import org.junit.jupiter.api.Test;

class KnotsTest {
  @Test
  void aRangePastTheDomainHasNoJointAtTheOldEnds() {
    Knots knots = new Knots(2, new double[] {0, 0, 0, 0.5, 1, 1, 1});

    assertThat(knots.over(new Interval(-1, 2)).toArray()).containsExactly(-1, -1, -1, 0.5, 2, 2, 2);
  }
}
