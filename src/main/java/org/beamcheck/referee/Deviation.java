package org.beamcheck.referee;

import org.beamcheck.math.Decimals;
import org.beamcheck.math.Real;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Side;
import org.beamcheck.solver.Station;

/**
 * How far one value is from the reference.
 *
 * @param what such as {@code slope} or {@code reaction moment}
 * @param error as a share of the quantity's scale; infinite for NaN or a missing value
 */
public record Deviation(String what, Station where, Real expected, Real found, double error) {
  /** No more digits than a double holds are claimed for a rounded result. */
  private static final double MOST_DIGITS = 16;

  static Deviation of(String what, Station where, Real expected, Real found, double scale) {
    double error;
    if (expected.isExact() && found.isExact()) {
      error =
          expected.equals(found)
              ? 0
              : Math.max(Double.MIN_NORMAL, expected.minus(found).abs().doubleValue() / scale);
    } else {
      error = Math.abs(expected.doubleValue() - found.doubleValue()) / scale;
    }
    return new Deviation(
        what, where, expected, found, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
  }

  /** Whether two fractions were compared. */
  boolean isBetweenFractions() {
    return expected.isExact() && found.isExact();
  }

  /** Digits of agreement, from 0 to 16. */
  double digits() {
    return Math.max(0, Math.min(MOST_DIGITS, -Math.log10(error)));
  }

  boolean isWithin(Accuracy accuracy) {
    return error <= (accuracy.exact() && isBetweenFractions() ? 0 : accuracy.tolerance());
  }

  @Override
  public String toString() {
    return what
        + " at "
        + Decimals.readable(where.x())
        + (where.side() == Side.LEFT ? " (left side)" : "")
        + " is "
        + Decimals.significant(found, 12)
        + " against "
        + Decimals.significant(expected, 12);
  }
}
