package org.beamcheck.method.differential.integration;

import java.util.ArrayList;
import java.util.List;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.method.differential.DoubleDouble;
import org.beamcheck.method.differential.PowerSeries;
import org.beamcheck.method.differential.Scalar;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Station;
import org.beamcheck.solver.Working;
import org.jspecify.annotations.Nullable;

/** The integrated beam: every region with its constants. */
final class ElasticCurve implements Solution {
  /** Integrals are remade on demand, since those of a very large beam would fill the heap. */
  private static final int KEPT_INTEGRALS = 256;

  /** A rounded value this far below its neighbours is the remains of a zero. */
  private static final double NOISE = 1e-26;

  private final Beam beam;
  private final List<Region> regions;
  private final Precision precision;
  private final Loading loads;
  private final State[] constants;
  private final @Nullable Kept[] kept;
  private final List<Reaction> reactions;

  private record Kept(int region, Integrals integrals) {}

  ElasticCurve(Beam beam, List<Region> regions, Precision precision) {
    this.beam = beam;
    this.regions = regions;
    this.precision = precision;
    loads = new Loading(beam, regions, precision);
    constants = new State[regions.size()];
    kept = new Kept[Math.min(regions.size(), KEPT_INTEGRALS)];
    List<Stretch> stretches = Stretch.along(beam, regions, loads, precision);
    List<State> solved = solve(stretches);
    for (int i = 0; i < stretches.size(); i++) {
      carry(stretches.get(i), solved.get(i));
    }
    reactions = beam.supports().stream().map(this::reaction).toList();
  }

  private List<State> solve(List<Stretch> stretches) {
    Conditions conditions = new Conditions(beam, loads, precision);
    List<List<Equation>> joints = new ArrayList<>();
    joints.add(conditions.at(Rational.ZERO, null));
    for (Stretch stretch : stretches) {
      joints.add(conditions.at(regions.get(stretch.end() - 1).to(), stretch));
    }
    double length = beam.length().doubleValue() / stretches.size();
    double ei = regions.get(regions.size() / 2).startEi().doubleValue();
    return new Constants(precision, length, ei).solve(joints);
  }

  private void carry(Stretch stretch, State first) {
    constants[stretch.first()] = first;
    for (int i = stretch.first() + 1; i < stretch.end(); i++) {
      State jump = loads.jumpAt(regions.get(i).from());
      constants[i] = integrals(i - 1).atEnd().plus(jump).checked(precision);
    }
  }

  private Reaction reaction(Support support) {
    Rational at = support.at();
    return new Reaction(
        at,
        support.resistsDeflection() ? unexplainedJump(Quantity.SHEAR, at).toReal() : Rational.ZERO,
        support.resistsRotation()
            ? unexplainedJump(Quantity.MOMENT, at).negate().toReal()
            : Rational.ZERO);
  }

  private Scalar unexplainedJump(Quantity quantity, Rational x) {
    Scalar left = x.isZero() ? Scalar.ZERO : valueAt(quantity, Station.leftOf(x));
    Scalar right = x.equals(beam.length()) ? Scalar.ZERO : valueAt(quantity, Station.rightOf(x));
    return right.minus(left).minus(loads.jumpAt(x).get(quantity));
  }

  @Override
  public List<Reaction> reactions() {
    return reactions;
  }

  @Override
  public Real value(Quantity quantity, Station station) {
    Scalar value = valueAt(quantity, station);
    return (precision.isExact() ? value : value.rounded()).toReal();
  }

  private Scalar valueAt(Quantity quantity, Station station) {
    int index = regionAt(station);
    Region region = regions.get(index);
    PowerSeries series = integrals(index).get(quantity);
    Scalar value =
        series.at(precision.of(station.x().minus(region.from()).dividedBy(region.length())));
    boolean isNoise = !precision.isExact() && value.magnitude() <= NOISE * series.bound();
    return isNoise ? DoubleDouble.of(0) : value;
  }

  @Override
  public Working working() {
    return new IntegrationWorking(beam, regions, this).build();
  }

  int regionAt(Station station) {
    int low = 0;
    int high = regions.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (station.isPast(regions.get(middle).to())) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Threads may race here; the loser only repeats some work. */
  Integrals integrals(int region) {
    Kept entry = kept[region % kept.length];
    if (entry == null || entry.region != region) {
      Integrator integrator = new Integrator(regions.get(region), precision);
      entry = new Kept(region, integrator.integrate(constants[region], loads.intensity(region)));
      kept[region % kept.length] = entry;
    }
    return entry.integrals;
  }
}
