package org.beamcheck.method.differential.integration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.math.Rational;
import org.beamcheck.method.differential.DoubleDouble;
import org.beamcheck.method.differential.PowerSeries;
import org.beamcheck.method.differential.Scalar;

/** The sine loads on a beam, as a Taylor series in any region. */
final class SineLoads {
  private final Rational length;
  private final Map<Integer, Rational> amplitudes = new TreeMap<>();

  SineLoads(Beam beam) {
    length = beam.length();
    for (Load load : beam.loads()) {
      if (load instanceof Load.Sine sine) {
        amplitudes.merge(sine.halfWaves(), sine.amplitude(), Rational::plus);
      }
    }
  }

  /** The half waves of all the different sines, added up. */
  static int halfWaves(Beam beam) {
    long sum = 0;
    for (int count : new SineLoads(beam).amplitudes.keySet()) {
      sum += count;
    }
    return (int) Math.min(sum, Integer.MAX_VALUE);
  }

  /** Radians per unit length of the shortest wave; zero if there is none. */
  static double highestWaveNumber(Beam beam) {
    Set<Integer> counts = new SineLoads(beam).amplitudes.keySet();
    return counts.isEmpty() ? 0 : Collections.max(counts) * Math.PI / beam.length().doubleValue();
  }

  boolean isEmpty() {
    return amplitudes.isEmpty();
  }

  /** The intensity, in the share of the region's length from its start. */
  PowerSeries in(Region region) {
    PowerSeries sum = PowerSeries.ZERO;
    for (Map.Entry<Integer, Rational> sine : amplitudes.entrySet()) {
      Rational perLength = Rational.of(sine.getKey()).dividedBy(length);
      Rational phase = perLength.times(region.from());
      Scalar angle = DoubleDouble.PI.times(DoubleDouble.of(perLength.times(region.length())));
      Scalar sin = DoubleDouble.sinPi(phase);
      Scalar cos = DoubleDouble.cosPi(phase);
      List<Scalar> derivatives = List.of(sin, cos, sin.negate(), cos.negate());
      List<Scalar> terms = new ArrayList<>();
      Scalar factor = DoubleDouble.of(sine.getValue());
      double negligible = DoubleDouble.NEGLIGIBLE * factor.times(angle).magnitude();
      for (int n = 0; factor.magnitude() > negligible; n++) {
        terms.add(factor.times(derivatives.get(n % 4)));
        factor = factor.times(angle).dividedBy(n + 1);
      }
      sum = sum.plus(PowerSeries.of(terms));
    }
    return sum;
  }
}
