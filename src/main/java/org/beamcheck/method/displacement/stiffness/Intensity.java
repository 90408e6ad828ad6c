package org.beamcheck.method.displacement.stiffness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamcheck.beam.Load;
import org.beamcheck.math.Polynomial;
import org.beamcheck.math.Rational;

/**
 * A distributed load over a stretch, as a polynomial in t, which runs from 0 to 1 along it.
 *
 * @param gross a bound on the intensity had nothing cancelled, which sets its rounding error
 */
record Intensity(List<Wide> coefficients, Wide gross) {
  static Intensity none(Precision precision) {
    return new Intensity(List.of(), precision.zero());
  }

  static Intensity of(Load.Spread load, Precision precision) {
    List<Rational> exact =
        load instanceof Load.Distributed linear
            ? Polynomial.of(linear.start(), linear.end().minus(linear.start())).coefficients()
            : load.intensity().stretched(load.to().minus(load.from())).coefficients();
    List<Wide> coefficients = new ArrayList<>(exact.size());
    Wide gross = precision.zero();
    for (Rational coefficient : exact) {
      Wide rounded = precision.of(coefficient);
      coefficients.add(rounded);
      gross = gross.plus(rounded.abs());
    }
    return new Intensity(coefficients, gross);
  }

  /** The Taylor series of a sine that starts at a phase and sweeps an angle, both in half turns. */
  static Intensity sine(Rational amplitude, Rational phase, Rational sweep, Precision precision) {
    Wide peak = precision.of(amplitude);
    Wide angle = precision.pi().times(precision.of(sweep));
    Wide derivative = peak.times(precision.sinPi(phase));
    Wide nextDerivative = peak.times(precision.sinPi(phase.plus(Rational.HALF)));
    List<Wide> coefficients = new ArrayList<>();
    for (Wide power = precision.one(); power.exponent() > -precision.bits(); ) {
      coefficients.add(derivative.times(power));
      power = power.times(angle).dividedBy(coefficients.size());
      Wide following = derivative.negate();
      derivative = nextDerivative;
      nextDerivative = following;
    }
    return new Intensity(coefficients, peak.abs());
  }

  Intensity plus(Intensity other) {
    if (other.coefficients.size() > coefficients.size()) {
      return other.plus(this);
    }
    List<Wide> sum = new ArrayList<>(coefficients);
    for (int n = 0; n < other.coefficients.size(); n++) {
      sum.set(n, sum.get(n).plus(other.coefficients.get(n)));
    }
    return new Intensity(sum, gross.plus(other.gross));
  }

  /** This load, which runs from start to end, over the part between from and to. */
  Intensity part(Rational start, Rational end, Rational from, Rational to, Precision precision) {
    int degree = coefficients.size() - 1;
    if (degree < 1) {
      return this;
    }
    Wide whole = precision.of(end.minus(start));
    Wide origin = precision.of(from.minus(start)).dividedBy(whole);
    Wide share = precision.of(to.minus(from)).dividedBy(whole);
    Wide[] terms = coefficients.toArray(new Wide[0]);
    Wide power = precision.one();
    for (int pass = 0; pass <= degree; pass++) {
      for (int n = degree - 1; n >= pass; n--) {
        terms[n] = terms[n].plus(terms[n + 1].times(origin));
      }
      terms[pass] = terms[pass].times(power);
      power = power.times(share);
    }
    return new Intensity(Arrays.asList(terms), gross);
  }
}
