package org.beamcheck.method.differential.macaulay;

import org.beamcheck.math.Rational;
import org.beamcheck.solver.Station;

/**
 * The term {@code coefficient <x - at>^power}, which is zero to the left of {@code at}. Negative
 * powers are singularity functions: -1 a force, -2 a clockwise couple, -3 the kink at a hinge.
 */
record Bracket(Rational coefficient, Rational at, int power) {
  static final int FORCE = -1;
  static final int COUPLE = -2;
  static final int KINK = -3;

  /** Hibbeler's Eqs. 12-12 and 12-15. */
  Bracket integral() {
    return new Bracket(power > 0 ? coefficient.dividedBy(power + 1L) : coefficient, at, power + 1);
  }

  Bracket times(Rational factor) {
    return new Bracket(coefficient.times(factor), at, power);
  }

  Rational valueAt(Station station) {
    return power < 0 || !station.isPast(at)
        ? Rational.ZERO
        : coefficient.times(station.x().minus(at).pow(power));
  }
}
