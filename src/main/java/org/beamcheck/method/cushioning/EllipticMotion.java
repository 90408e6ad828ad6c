package org.beamcheck.method.cushioning;

import org.beamcheck.math.Elliptic;
import org.beamcheck.math.Estimate;

/**
 * The exact solution, X = a √(1 − m) sn(Ωt)/dn(Ωt). The peak travel a follows from the energy, and
 * then Ω² = ω0² + αa² and m = αa²/2Ω², which is below a half.
 */
public final class EllipticMotion implements Motion {
  private final double peak;
  private final double rate;
  private final double parameter;
  private final Elliptic functions;

  public EllipticMotion(Impact impact) {
    double linear = impact.linearFrequencySquared();
    double rateSquared = StrictMath.hypot(linear, impact.speed() * Math.sqrt(2 * impact.alpha()));
    peak = impact.speed() * Math.sqrt(2 / (linear + rateSquared));
    rate = Math.sqrt(rateSquared);
    parameter = impact.alpha() * peak * peak / (2 * rateSquared);
    functions = new Elliptic(parameter);
  }

  @Override
  public Estimate frequency() {
    return Estimate.rounded(Math.PI * rate / (2 * functions.completeIntegral()));
  }

  @Override
  public Estimate travel(double time) {
    Elliptic.Jacobi jacobi = functions.at(rate * time);
    // Rounding of the phase grows with it, and does not shrink where the travel does.
    double error = Estimate.rounded(peak * (1 + Math.abs(rate * time))).error();
    return new Estimate(peak * Math.sqrt(1 - parameter) * jacobi.sn() / jacobi.dn(), error);
  }

  @Override
  public Estimate peakTravel() {
    return Estimate.rounded(peak);
  }
}
