package dev.fairseam.construct.quad.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The Bernstein polynomials on 0 to 1. */
public final class Bernstein {
  private Bernstein() {}

  /** The values, and then the first and the second derivatives, of all of one degree. */
  public static double[][] basis(int degree, double t) {
    double[][] basis = new double[3][degree + 1];
    basis[0][0] = 1;
    for (int n = 1; n <= degree; n++) {
      for (int i = n; i >= 0; i--) {
        for (int order = 2; order > 0; order--) {
          basis[order][i] = n * ((i > 0 ? basis[order - 1][i - 1] : 0) - basis[order - 1][i]);
        }
        basis[0][i] = (1 - t) * basis[0][i] + (i > 0 ? t * basis[0][i - 1] : 0);
      }
    }
    return basis;
  }

  /** The values of the products; that of (i, j) is at {@code i * (degree + 1) + j}. */
  public static double[] tensor(int degree, double u, double v) {
    double[] inU = basis(degree, u)[0];
    double[] inV = basis(degree, v)[0];
    double[] products = new double[inU.length * inV.length];
    Arrays.setAll(products, k -> inU[k / inV.length] * inV[k % inV.length]);
    return products;
  }

  /** The value of the polynomial with these coefficients. */
  public static double value(double[] coefficients, double t) {
    double[] values = basis(coefficients.length - 1, t)[0];
    return IntStream.range(0, values.length).mapToDouble(i -> values[i] * coefficients[i]).sum();
  }

  /** Polynomial i of degree m times polynomial j of degree n is this share of polynomial i + j. */
  public static double product(int m, int i, int n, int j) {
    return binomial(m, i) * binomial(n, j) / binomial(m + n, i + j);
  }

  private static double binomial(int n, int k) {
    double value = k < 0 || k > n ? 0 : 1;
    for (int i = 1; i <= k; i++) {
      value = value * (n + 1 - i) / i;
    }
    return value;
  }
}
