package dev.fairseam.construct.quad.space;

import dev.fairseam.construct.quad.mesh.Bernstein;
import java.util.Arrays;

/** Polynomials in Bézier form whose coefficients depend on the unknowns. */
final class Forms {
  private Forms() {}

  static Form[] product(Form[] polynomial, double... weight) {
    int m = polynomial.length - 1;
    int n = weight.length - 1;
    Form[] product = new Form[m + n + 1];
    Arrays.fill(product, Form.ZERO);
    for (int i = 0; i <= m; i++) {
      for (int j = 0; j <= n; j++) {
        double share = Bernstein.product(m, i, n, j);
        product[i + j] = product[i + j].plus(share * weight[j], polynomial[i]);
      }
    }
    return product;
  }

  static Form[] elevate(Form[] polynomial, int degree) {
    double[] one = new double[degree + 2 - polynomial.length];
    Arrays.fill(one, 1);
    return one.length == 1 ? polynomial.clone() : product(polynomial, one);
  }

  /** The derivative, when the parameter runs over this length. */
  static Form[] derivative(Form[] polynomial, double length) {
    int n = polynomial.length - 1;
    Form[] derivative = new Form[n];
    Arrays.setAll(derivative, i -> polynomial[i + 1].plus(-1, polynomial[i]).times(n / length));
    return derivative;
  }

  static Form[] sum(Form[] a, double factor, Form[] b) {
    Form[] sum = new Form[a.length];
    Arrays.setAll(sum, i -> a[i].plus(factor, b[i]));
    return sum;
  }

  static Form[] reversed(Form[] polynomial) {
    Form[] reversed = new Form[polynomial.length];
    Arrays.setAll(reversed, i -> polynomial[polynomial.length - 1 - i]);
    return reversed;
  }
}
