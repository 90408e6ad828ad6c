package org.beamcheck.method.flexibility.superposition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamcheck.math.Polynomial;
import org.beamcheck.math.Rational;
import org.beamcheck.method.flexibility.statics.Freedom;
import org.beamcheck.method.flexibility.statics.ReleasedBeam;

/**
 * The released beam, taken apart into members that the table has: a simple span and a cantilever
 * for each overhang, or cantilevers alone on either side of a wall.
 */
final class PrimaryBeam {
  private record Overhang(Rational root, TableEntry cantilever) {}

  private final Rational length;
  private final Optional<TableEntry> span;
  private final List<Overhang> overhangs = new ArrayList<>();

  PrimaryBeam(ReleasedBeam released) {
    length = released.beam().length();
    Rational left = released.kept().get(0).at();
    Rational right = released.kept().get(1).at();
    span = left.equals(right) ? Optional.empty() : Optional.of(TableEntry.simpleSpan(left, right));
    if (!left.isZero()) {
      overhangs.add(new Overhang(left, TableEntry.cantilever(left, Rational.ZERO)));
    }
    if (right.isBelow(length)) {
      overhangs.add(new Overhang(right, TableEntry.cantilever(right, length)));
    }
  }

  /** The whole curve under one load. */
  List<Piece> curve(Loading load) {
    List<Piece> pieces = cantileverCurve(load);
    if (span.isPresent()) {
      TableEntry simple = span.get();
      List<Loading> onSpan = new ArrayList<>();
      load.on(simple).ifPresent(onSpan::add);
      for (Overhang overhang : overhangs) {
        Rational root = overhang.root();
        partOn(overhang, load)
            .map(part -> Loading.point(root, Freedom.ROTATION, part.momentAbout(root)))
            .ifPresent(onSpan::add);
      }
      onSpan.forEach(part -> pieces.addAll(withStraightOverhangs(simple.curve(part))));
    }
    return pieces;
  }

  /** What the load bends the overhangs by, as if they were built in at their roots. */
  List<Piece> cantileverCurve(Loading load) {
    List<Piece> pieces = new ArrayList<>();
    for (Overhang overhang : overhangs) {
      partOn(overhang, load).map(overhang.cantilever()::curve).ifPresent(pieces::addAll);
    }
    return pieces;
  }

  /** A point load at the root belongs to the span or the wall. */
  private static Optional<Loading> partOn(Overhang overhang, Loading load) {
    return load.isPoint() && load.from().equals(overhang.root())
        ? Optional.empty()
        : load.on(overhang.cantilever());
  }

  private List<Piece> withStraightOverhangs(List<Piece> spanCurve) {
    Piece first = spanCurve.get(0);
    Piece last = spanCurve.get(spanCurve.size() - 1);
    List<Piece> pieces = new ArrayList<>(spanCurve);
    if (!first.from().isZero()) {
      pieces.add(new Piece(Rational.ZERO, first.from(), tangent(first, first.from())));
    }
    if (last.to().isBelow(length)) {
      pieces.add(new Piece(last.to(), length, tangent(last, last.to())));
    }
    return pieces;
  }

  private static Polynomial tangent(Piece piece, Rational support) {
    return Polynomial.of(support.negate(), Rational.ONE)
        .times(piece.curve().derivative().at(support));
  }
}
