package org.beamcheck.method.flexibility.unitload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beamcheck.math.Polynomial;
import org.beamcheck.math.Rational;
import org.beamcheck.method.flexibility.statics.Freedom;
import org.beamcheck.method.flexibility.statics.ReleasedBeam;
import org.beamcheck.method.flexibility.statics.Restraint;
import org.beamcheck.solver.Station;

/** The released beam under one unit force or couple. Its moment m is a chain of straight lines. */
final class DummyBeam {
  /** A straight part of m, with its value at {@code from}. */
  record Leg(Rational from, Rational to, Rational moment, Rational shear) {
    Rational momentAt(Rational x) {
      return moment.plus(shear.times(x.minus(from)));
    }
  }

  private record Push(Rational at, Freedom freedom, Rational value) {}

  private final List<Rational> reactions;
  private final List<Leg> legs = new ArrayList<>();

  DummyBeam(ReleasedBeam released, Freedom freedom, Station station) {
    reactions = released.reactionsToUnit(freedom, station);
    List<Push> pushes = new ArrayList<>();
    pushes.add(new Push(station.x(), freedom, Rational.ONE));
    for (int i = 0; i < reactions.size(); i++) {
      Restraint restraint = released.kept().get(i);
      pushes.add(new Push(restraint.at(), restraint.freedom(), reactions.get(i)));
    }
    pushes.sort(Comparator.comparing(Push::at));
    Rational moment = Rational.ZERO;
    Rational shear = Rational.ZERO;
    for (int i = 0; i < pushes.size() - 1; i++) {
      Push push = pushes.get(i);
      if (push.freedom() == Freedom.DEFLECTION) {
        shear = shear.plus(push.value());
      } else {
        moment = moment.minus(push.value());
      }
      Leg leg = new Leg(push.at(), pushes.get(i + 1).at(), moment, shear);
      if (leg.from().isBelow(leg.to())) {
        legs.add(leg);
        moment = leg.momentAt(leg.to());
      }
    }
  }

  /** The reactions of the kept restraints. */
  List<Rational> reactions() {
    return reactions;
  }

  /** The legs in order. Outside them m is zero. */
  List<Leg> legs() {
    return legs;
  }

  /** The line that m follows from a station, in powers of the distance from it. */
  Polynomial momentFrom(Station station) {
    return legs.stream()
        .filter(leg -> station.isPast(leg.from()) && !station.isPast(leg.to()))
        .map(leg -> Polynomial.of(leg.momentAt(station.x()), leg.shear()))
        .findFirst()
        .orElse(Polynomial.ZERO);
  }
}
