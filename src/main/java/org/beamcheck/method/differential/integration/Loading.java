package org.beamcheck.method.differential.integration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.math.Rational;
import org.beamcheck.method.differential.PowerSeries;
import org.beamcheck.method.differential.Scalar;

/** The loads of a beam, sorted into its regions and the points between them. */
final class Loading {
  private final List<Region> regions;
  private final Precision precision;
  private final SineLoads sines;
  private final PowerSeries[] polynomials;
  private final Map<Rational, State> jumps = new HashMap<>();

  Loading(Beam beam, List<Region> regions, Precision precision) {
    this.regions = regions;
    this.precision = precision;
    sines = new SineLoads(beam);
    polynomials = new PowerSeries[regions.size()];
    List<Patch> patches = new ArrayList<>();
    for (Load load : beam.loads()) {
      if (load instanceof Load.Concentrated point) {
        jumps.merge(point.at(), jump(point), (a, b) -> a.plus(b).checked(precision));
      } else if (load instanceof Load.Spread spread) {
        PowerSeries intensity = PowerSeries.of(spread.intensity(), precision::of);
        patches.add(new Patch(spread.from(), spread.to(), intensity));
      }
    }
    share(0, regions.size(), PowerSeries.ZERO, patches);
  }

  /** The steps in moment and shear that the loads at a point cause, from left to right. */
  State jumpAt(Rational x) {
    return jumps.getOrDefault(x, State.ZERO);
  }

  /** The load per unit length in a region, in the share of its length from its start. */
  PowerSeries intensity(int region) {
    PowerSeries polynomial = polynomials[region];
    return sines.isEmpty() ? polynomial : polynomial.plus(sines.in(regions.get(region)));
  }

  private State jump(Load.Concentrated load) {
    Scalar value = precision.of(load.value());
    return load instanceof Load.Force
        ? new State(Scalar.ZERO, Scalar.ZERO, Scalar.ZERO, value)
        : new State(Scalar.ZERO, Scalar.ZERO, value.negate(), Scalar.ZERO);
  }

  /**
   * Hands loads down to ever shorter runs of regions. A running total would be simpler, but it must
   * take each load off again where it ends, and the rounding left by a steep one swamps the rest.
   */
  private void share(int first, int end, PowerSeries covering, List<Patch> patches) {
    Rational from = regions.get(first).from();
    Rational to = regions.get(end - 1).to();
    PowerSeries sum = covering;
    List<Patch> partial = new ArrayList<>();
    for (Patch patch : patches) {
      if (!patch.from.isAbove(from) && !patch.to.isBelow(to)) {
        sum = sum.plus(patch.intensity.about(precision.of(from.minus(patch.from))));
        precision.checked(sum.coefficient(0));
      } else if (patch.from.isBelow(to) && patch.to.isAbove(from)) {
        partial.add(patch);
      }
    }
    if (end - first == 1) {
      polynomials[first] = sum.stretched(precision.of(to.minus(from)));
      return;
    }
    int middle = (first + end) >>> 1;
    share(first, middle, sum, partial);
    share(middle, end, sum.about(precision.of(regions.get(middle).from().minus(from))), partial);
  }

  private record Patch(Rational from, Rational to, PowerSeries intensity) {}
}
