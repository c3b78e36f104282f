package dev.fairseam.iges.read;

import dev.fairseam.geometry.Interval;
import dev.fairseam.geometry.curve.TrimmedCurve;
import java.util.Arrays;

/** The length along a curve at each share of its parameter, and the other way round. */
final class ArcLength {
  private static final int STEPS = 8;
  private static final int NEWTON_ROUNDS = 3;

  private final TrimmedCurve curve;
  private final double[] shares;
  private final double[] lengths;

  ArcLength(TrimmedCurve curve) {
    this.curve = curve;
    shares = curve.shares(STEPS);
    lengths = new double[shares.length];
    for (int i = 1; i < shares.length; i++) {
      lengths[i] = lengths[i - 1] + curve.part(shares[i - 1], shares[i]).length();
    }
  }

  double total() {
    return lengths[lengths.length - 1];
  }

  double lengthTo(double share) {
    int i = step(shares, share);
    return lengths[i] + curve.part(shares[i], share).length();
  }

  double shareAt(double length) {
    int i = step(lengths, length);
    Interval step = new Interval(shares[i], shares[i + 1]);
    double share = step.at(0.5);
    for (int round = 0; round <= NEWTON_ROUNDS; round++) {
      double speed = curve.tangent(share).length();
      share = speed > 0 ? step.clamp(share + (length - lengthTo(share)) / speed) : share;
    }
    return share;
  }

  private static int step(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    return Math.max(0, Math.min(rising.length - 2, found >= 0 ? found : -found - 2));
  }
}
