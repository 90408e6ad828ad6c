package org.beamcheck.math;

/** A floating-point result, and a bound on its distance from the true value. */
public record Estimate(double value, double error) {
  /** What a dozen or so well-conditioned operations can lose. */
  private static final double ROUNDING = 4e-15;

  /** The result of a short formula without cancellation. */
  public static Estimate rounded(double value) {
    return new Estimate(value, ROUNDING * Math.abs(value));
  }

  /** Scaled by a factor that is itself the result of such a formula. */
  public Estimate times(double factor) {
    return new Estimate(value * factor, (error + ROUNDING * Math.abs(value)) * Math.abs(factor));
  }
}
