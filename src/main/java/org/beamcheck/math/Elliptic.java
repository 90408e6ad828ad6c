package org.beamcheck.math;

import java.util.ArrayList;
import java.util.List;

/**
 * The complete elliptic integral of the first kind and Jacobi's elliptic functions, by the
 * arithmetic-geometric mean. The parameter m is the square of the modulus. Accuracy is that of a
 * double until m nears 1.
 */
public final class Elliptic {
  private final double parameter;

  /** For each step of the mean, half the gap that it closed over the mean that it gave. */
  private final List<Double> gaps = new ArrayList<>();

  private final double mean;

  /** The three functions at one argument. */
  public record Jacobi(double sn, double cn, double dn) {}

  public Elliptic(double parameter) {
    if (!(parameter >= 0 && parameter < 1)) {
      throw new IllegalArgumentException("the parameter must be at least 0 and below 1");
    }
    this.parameter = parameter;
    double arithmetic = 1;
    double geometric = Math.sqrt(1 - parameter);
    while (arithmetic - geometric > 2 * Math.ulp(arithmetic)) {
      double next = (arithmetic + geometric) / 2;
      gaps.add((arithmetic - geometric) / 2 / next);
      geometric = Math.sqrt(arithmetic * geometric);
      arithmetic = next;
    }
    mean = arithmetic;
  }

  /** K(m), a quarter of the period of sn and cn. */
  public double completeIntegral() {
    return Math.PI / (2 * mean);
  }

  /**
   * Where the mean has converged the functions are circular; Landen's steps lead back from there.
   */
  public Jacobi at(double argument) {
    double amplitude = Math.scalb(mean * argument, gaps.size());
    for (int step = gaps.size() - 1; step >= 0; step--) {
      amplitude = (amplitude + StrictMath.asin(gaps.get(step) * StrictMath.sin(amplitude))) / 2;
    }
    double sn = StrictMath.sin(amplitude);
    return new Jacobi(sn, StrictMath.cos(amplitude), Math.sqrt(1 - parameter * sn * sn));
  }
}
