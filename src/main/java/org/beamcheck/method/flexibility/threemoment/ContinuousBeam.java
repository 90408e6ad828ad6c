package org.beamcheck.method.flexibility.threemoment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.method.flexibility.statics.Amount;
import org.beamcheck.method.flexibility.statics.MomentDiagram;
import org.beamcheck.method.flexibility.statics.Strip;
import org.beamcheck.method.flexibility.statics.Strips;
import org.beamcheck.method.flexibility.statics.Terms;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Side;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Station;
import org.beamcheck.solver.Working;

/** A beam cut at its supports, with the moments that join the pieces again. */
final class ContinuousBeam implements Solution {
  private final Beam beam;
  private final List<Span> spans = new ArrayList<>();
  private final SupportMoments moments;
  private final NavigableMap<Rational, Bay> bays = new TreeMap<>();
  private final List<Reaction> reactions = new ArrayList<>();

  /** The internal forces on one side of a support. */
  private record Forces(Amount shear, Amount moment) {
    static final Forces NONE = new Forces(Amount.ZERO, Amount.ZERO);

    /** What the loads on some strips leave at their right end. */
    static Forces after(List<Strip> strips) {
      if (strips.isEmpty()) {
        return NONE;
      }
      MomentDiagram loads = new MomentDiagram(strips, List.of());
      return new Forces(loads.shear(loads.end()), loads.moment(loads.end()));
    }

    /** What must enter at the left end for an overhang of this length to leave nothing. */
    Forces balancedOver(Rational length) {
      return new Forces(shear.negate(), shear.times(length).minus(moment));
    }
  }

  ContinuousBeam(Beam beam) {
    this.beam = beam;
    List<Support> supports = supportsOf(beam);
    List<List<Strip>> pieces = cutAt(supports, Strips.of(beam, beam.loads()));
    for (int i = 1; i < supports.size(); i++) {
      spans.add(Span.of(supports.get(i - 1), supports.get(i), pieces.get(i)));
    }
    Support first = supports.get(0);
    Support last = supports.get(spans.size());
    List<Strip> rightOverhang = pieces.get(supports.size());
    Forces arriving = Forces.after(pieces.get(0));
    Forces leaving = Forces.after(rightOverhang).balancedOver(beam.length().minus(last.at()));
    moments = new SupportMoments(spans, arriving.moment(), leaving.moment());
    if (!first.at().isZero()) {
      addBay(pieces.get(0), Forces.NONE, first, slopeAt(first, 0));
    }
    for (int i = 0; i < spans.size(); i++) {
      arriving = addSpan(i, arriving);
    }
    addReaction(last, arriving, leaving);
    addBay(rightOverhang, leaving, last, slopeAt(last, spans.size()));
    reactions.addAll(idleSupports());
    reactions.sort(Comparator.comparing(Reaction::at));
  }

  /** The supports that hold the beam: a spring with no stiffness does not. */
  static List<Support> supportsOf(Beam beam) {
    return beam.supports().stream().filter(Support::holdsDeflection).toList();
  }

  private List<Reaction> idleSupports() {
    return beam.supports().stream()
        .filter(support -> !support.holdsDeflection())
        .map(support -> new Reaction(support.at(), Rational.ZERO, Rational.ZERO))
        .toList();
  }

  /** The left overhang, which may be empty, then the spans, then the right overhang. */
  private static List<List<Strip>> cutAt(List<Support> supports, List<Strip> strips) {
    List<List<Strip>> pieces = new ArrayList<>();
    int start = 0;
    for (Support support : supports) {
      int end = start;
      while (strips.get(end).from().isBelow(support.at())) {
        end++;
      }
      pieces.add(strips.subList(start, end));
      start = end;
    }
    pieces.add(strips.subList(start, strips.size()));
    return pieces;
  }

  /** Adds a span and the reaction at its left end, and returns the forces at its right end. */
  private Forces addSpan(int index, Forces arriving) {
    Span span = spans.get(index);
    Amount left = moments.atLeftOf(index);
    Amount right = moments.atRightOf(index);
    Amount shear = span.leftReaction().plus(right.minus(left).dividedBy(span.length()));
    Forces entering = new Forces(shear, left);
    addReaction(span.left(), arriving, entering);
    addBay(span.strips(), entering, span.left(), slopeAt(span.left(), index));
    return new Forces(shear.plus(span.totalLoad()), right);
  }

  private Amount slopeAt(Support support, int index) {
    if (support.holdsSlope()) {
      return Amount.of(support.rotation());
    }
    int span = Math.min(index, spans.size() - 1);
    return span == index
        ? spans.get(span).slopeAtLeft(moments.atLeftOf(span), moments.atRightOf(span))
        : spans.get(span).slopeAtRight(moments.atLeftOf(span), moments.atRightOf(span));
  }

  private void addBay(List<Strip> strips, Forces entering, Support anchor, Amount slope) {
    bays.put(
        strips.get(0).from(), new Bay(strips, entering.shear(), entering.moment(), anchor, slope));
  }

  private void addReaction(Support support, Forces arriving, Forces leaving) {
    Amount force = leaving.shear().minus(arriving.shear());
    Amount couple = support.holdsSlope() ? arriving.moment().minus(leaving.moment()) : Amount.ZERO;
    reactions.add(new Reaction(support.at(), force.toReal(), couple.toReal()));
  }

  @Override
  public List<Reaction> reactions() {
    return Collections.unmodifiableList(reactions);
  }

  @Override
  public Real value(Quantity quantity, Station station) {
    Map.Entry<Rational, Bay> bay =
        station.side() == Side.LEFT ? bays.lowerEntry(station.x()) : bays.floorEntry(station.x());
    return Objects.requireNonNull(bay).getValue().value(quantity, station).toReal();
  }

  @Override
  public Working working() {
    Working.Builder working = Working.builder();
    Terms terms = new Terms(working, beam);
    LoadTerms.describe(terms, spans);
    moments.describe(terms);
    working.step(
        "Find the reactions by statics",
        List.of("x", "force", "moment"),
        reactions.stream().map(r -> List.of(r.at(), r.force(), r.moment())).toList());
    return working.build();
  }
}
