package org.beamcheck.method.flexibility.threemoment;

import java.util.List;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.method.flexibility.statics.Action;
import org.beamcheck.method.flexibility.statics.Amount;
import org.beamcheck.method.flexibility.statics.Area;
import org.beamcheck.method.flexibility.statics.CurvatureDiagram;
import org.beamcheck.method.flexibility.statics.MomentDiagram;
import org.beamcheck.method.flexibility.statics.Strip;
import org.beamcheck.method.flexibility.statics.Strips;

/**
 * The beam between two neighbouring supports, simply supported. It carries any point load at its
 * left support, and none at its right.
 *
 * @param termA Ruffner's sum of Q A: the moment of the area of the simple span's moment diagram
 *     about its left end, divided by minus the cube of its length
 * @param termB his sum of P B: the same about the right end
 */
record Span(Support left, Support right, List<Strip> strips, Amount termA, Amount termB) {

  static Span of(Support left, Support right, List<Strip> strips) {
    Rational length = right.at().minus(left.at());
    Amount reaction = leftReaction(strips, length);
    MomentDiagram simple = new MomentDiagram(strips, List.of(Action.force(left.at(), reaction)));
    Area area = new CurvatureDiagram(simple).upTo(right.at());
    Rational scale = strips.get(0).section().startEi().dividedBy(length.pow(3));
    Amount termA = area.momentAbout(left.at()).times(scale);
    Amount termB = area.moment().times(scale.negate());
    return new Span(left, right, strips, termA, termB);
  }

  /** A span of length 1 under a unit downward load, whose terms are Ruffner's A and B. */
  static Span unit(Load load) {
    Beam beam = Beam.uniform(Rational.ONE, Rational.ONE).add(load).build();
    List<Strip> strips = Strips.of(beam, beam.loads());
    return of(
        Support.pin(Rational.ZERO),
        Support.pin(Rational.ONE),
        strips.subList(0, strips.size() - 1));
  }

  private static Amount leftReaction(List<Strip> strips, Rational length) {
    MomentDiagram loads = new MomentDiagram(strips, List.of());
    return loads.moment(loads.end()).dividedBy(length.negate());
  }

  /** Of the simple span. Not kept, since a long beam's cost lies in what it holds. */
  Amount leftReaction() {
    return leftReaction(strips, length());
  }

  Rational length() {
    return right.at().minus(left.at());
  }

  Rational ei() {
    return strips.get(0).section().startEi();
  }

  /** l / EI. */
  Rational flexibility() {
    return length().dividedBy(ei());
  }

  /** The slope at the left end under the loads and settlement, with no end moments. */
  Amount freeSlopeAtLeft() {
    return chord().plus(termB.times(length().times(flexibility())));
  }

  Amount freeSlopeAtRight() {
    return chord().minus(termA.times(length().times(flexibility())));
  }

  Amount slopeAtLeft(Amount leftMoment, Amount rightMoment) {
    Amount moments = leftMoment.times(2).plus(rightMoment);
    return freeSlopeAtLeft().minus(moments.times(flexibility().dividedBy(6)));
  }

  Amount slopeAtRight(Amount leftMoment, Amount rightMoment) {
    Amount moments = leftMoment.plus(rightMoment.times(2));
    return freeSlopeAtRight().plus(moments.times(flexibility().dividedBy(6)));
  }

  private Amount chord() {
    return Amount.of(right.settlement().minus(left.settlement()).dividedBy(length()));
  }
}
