package org.beamcheck.method.cushioning;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.beamcheck.math.Estimate;
import org.beamcheck.math.Rational;

/** A finite sum of sin nτ with exact coefficients, keyed by n. */
record SineSum(SortedMap<Integer, Rational> coefficients) {
  static final SineSum ZERO = new SineSum(Collections.emptySortedMap());

  /** This sum with one more sine, whose harmonic may be of either sign. */
  SineSum plus(int harmonic, Rational coefficient) {
    SortedMap<Integer, Rational> sum = new TreeMap<>(coefficients);
    sum.merge(Math.abs(harmonic), coefficient.times(Integer.signum(harmonic)), Rational::plus);
    sum.values().removeIf(Rational::isZero);
    return new SineSum(Collections.unmodifiableSortedMap(sum));
  }

  SineSum plus(SineSum other, Rational factor) {
    SineSum sum = this;
    for (int harmonic : other.coefficients.keySet()) {
      sum = sum.plus(harmonic, other.coefficient(harmonic).times(factor));
    }
    return sum;
  }

  /** The product of three sums, which is a sum of sines again. */
  SineSum times(SineSum second, SineSum third) {
    SineSum product = ZERO;
    for (int a : coefficients.keySet()) {
      for (int b : second.coefficients.keySet()) {
        for (int c : third.coefficients.keySet()) {
          Rational quarter =
              coefficient(a).times(second.coefficient(b)).times(third.coefficient(c)).dividedBy(4);
          product =
              product
                  .plus(a + b - c, quarter)
                  .plus(a - b + c, quarter)
                  .plus(b + c - a, quarter)
                  .plus(a + b + c, quarter.negate());
        }
      }
    }
    return product;
  }

  SineSum secondDerivative() {
    SineSum derivative = ZERO;
    for (int harmonic : coefficients.keySet()) {
      derivative =
          derivative.plus(harmonic, coefficient(harmonic).times(-(long) harmonic * harmonic));
    }
    return derivative;
  }

  Rational coefficient(int harmonic) {
    return coefficients.getOrDefault(harmonic, Rational.ZERO);
  }

  Estimate at(double phase) {
    double sum = 0;
    double size = 0;
    for (int harmonic : coefficients.keySet()) {
      double coefficient = coefficient(harmonic).doubleValue();
      sum += coefficient * StrictMath.sin(harmonic * phase);
      size += Math.abs(coefficient) * (1 + Math.abs(harmonic * phase));
    }
    return new Estimate(sum, Estimate.rounded(size).error());
  }
}
