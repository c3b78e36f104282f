package dev.fairseam.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TextBufferTest {
  private static String spelled(double value) {
    return new TextBuffer().real(value).toString();
  }

  @Property(tries = 500, seed = "1")
  void aDecimalOfUpTo15DigitsKeepsJustThose(@ForAll long seed) {
    Random random = new Random(seed);
    long digits = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(15));
    BigDecimal decimal = BigDecimal.valueOf(digits, random.nextInt(20));
    String text = spelled(Double.parseDouble(decimal.toString()));
    assertThat(new BigDecimal(text)).isEqualByComparingTo(decimal);
    assertThat(text).contains(".").doesNotMatch("[^E]*0");
  }

  @Property(tries = 500, seed = "2")
  void anyOtherRealReadsBackTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(14) - 5);
    for (double near :
        new double[] {value, Math.nextUp(Math.rint(value)), Math.nextDown(Math.rint(value))}) {
      assertThat(Double.parseDouble(spelled(near))).isEqualTo(near);
    }
  }
}
