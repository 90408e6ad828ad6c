package org.beamcheck.method.flexibility.statics;

import java.math.RoundingMode;
import org.beamcheck.beam.Load;
import org.beamcheck.math.Rational;

/** A sine load as a Taylor series over a quarter of a half wave, good to 29 digits. */
final class SineSeries {
  /** A half wave must be cut into this many strips for {@link #TERMS} to be enough. */
  static final int STRIPS_PER_HALF_WAVE = 4;

  private static final int TERMS = 26;
  private static final Amount PI =
      Amount.of(Rational.parse("3.14159265358979323846264338327950288419716939937510582"))
          .rounded();
  private static final Series SIN_PI = wave(Amount.ZERO, Amount.ONE, PI, 36);

  private SineSeries() {}

  /** The intensity of the load in powers of x - {@code origin}. */
  static Series about(Rational origin, Load.Sine load, Rational length) {
    Rational halfWavesPerLength = Rational.of(load.halfWaves()).dividedBy(length);
    Rational phase = origin.times(halfWavesPerLength);
    return wave(
        sinPi(phase).times(load.amplitude()),
        sinPi(phase.plus(Rational.HALF)).times(load.amplitude()),
        PI.times(halfWavesPerLength),
        TERMS);
  }

  /** The series of a cos(frequency t) + b sin(frequency t). */
  private static Series wave(Amount a, Amount b, Amount frequency, int size) {
    Amount[] terms = new Amount[size];
    terms[0] = a;
    terms[1] = b.times(frequency);
    Amount square = frequency.times(frequency).negate();
    for (int n = 2; n < size; n++) {
      terms[n] = terms[n - 2].times(square).dividedBy(n * (n - 1L));
    }
    return Series.of(terms);
  }

  private static Amount sinPi(Rational halfTurns) {
    Rational whole = Rational.of(halfTurns.toDecimal(0, RoundingMode.HALF_UP));
    Amount sine = SIN_PI.at(halfTurns.minus(whole));
    return whole.numerator().testBit(0) ? sine.negate() : sine;
  }
}
