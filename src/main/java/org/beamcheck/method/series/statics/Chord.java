package org.beamcheck.method.series.statics;

import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;

/**
 * The straight line between the ends of the beam, from which the sines are measured. An end that is
 * free or settles takes the line with it, as the free end does in Ruffner's cantilever (IX).
 */
record Chord(Rational left, Rational right) {
  static final Chord LEVEL = new Chord(Rational.ZERO, Rational.ZERO);

  /** The chord as far as it is known beforehand: through the ends that are held. */
  static Chord held(Beam beam) {
    Support first = Redundant.supportAt(beam, Rational.ZERO);
    Support last = Redundant.supportAt(beam, beam.length());
    return new Chord(
        first.holdsDeflection() ? first.settlement() : Rational.ZERO,
        last.holdsDeflection() ? last.settlement() : Rational.ZERO);
  }

  /** This chord once an unknown has the given value. */
  Chord with(Redundant redundant, Rational value) {
    if (redundant.kind() != Redundant.Kind.END) {
      return this;
    }
    return redundant.at().isZero() ? new Chord(value, right) : new Chord(left, value);
  }

  Rational rise() {
    return right.minus(left);
  }

  Rational at(Rational u) {
    return left.plus(rise().times(u));
  }
}
