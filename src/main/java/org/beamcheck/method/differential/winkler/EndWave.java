package org.beamcheck.method.differential.winkler;

import java.util.List;
import org.beamcheck.math.Rational;
import org.beamcheck.method.differential.Complex;
import org.beamcheck.method.differential.DoubleDouble;
import org.beamcheck.solver.Side;
import org.beamcheck.solver.Station;

/**
 * The shape of a semi-infinite beam (Chyu 4.45), fading from one end into the beam. Unlike a {@link
 * Wave} it is smooth through its origin, so it adds no force or couple there.
 */
record EndWave(InfiniteBeam beam, Rational end, Complex amplitude) implements Response {
  /** exp(-beta d) cos beta d and exp(-beta d) sin beta d, at a distance d from the end. */
  static List<Response> pairAt(InfiniteBeam beam, Rational end) {
    return List.of(new EndWave(beam, end, Complex.ONE), new EndWave(beam, end, Complex.of(0, -1)));
  }

  @Override
  public DoubleDouble derivativeAt(int order, Station station) {
    return beam.derivative(amplitude, end.isZero() ? Side.RIGHT : Side.LEFT, order)
        .times(beam.decay(station.x().minus(end).abs()))
        .real();
  }
}
