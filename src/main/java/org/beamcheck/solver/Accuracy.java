package org.beamcheck.solver;

import org.beamcheck.math.PublicApi;

/**
 * What a solver promises.
 *
 * @param exact whether it answers in fractions wherever the answer is rational
 * @param tolerance otherwise its largest error, as a share of the quantity's largest magnitude
 */
@PublicApi
public record Accuracy(boolean exact, double tolerance) {
  /** Fractions where the answer is rational, and 1e-9 elsewhere. */
  public static final Accuracy EXACT = new Accuracy(true, 1e-9);

  /** A method with no error but the rounding of floating-point arithmetic. */
  public static final Accuracy FLOATING_POINT = within(1e-9);

  public static Accuracy within(double tolerance) {
    return new Accuracy(false, tolerance);
  }
}
