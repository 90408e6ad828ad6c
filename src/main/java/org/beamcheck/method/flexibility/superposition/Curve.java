package org.beamcheck.method.flexibility.superposition;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.beamcheck.beam.Beam;
import org.beamcheck.math.Rational;
import org.beamcheck.method.flexibility.statics.Amount;
import org.beamcheck.method.flexibility.statics.Freedom;
import org.beamcheck.method.flexibility.statics.Series;
import org.beamcheck.method.flexibility.statics.Shape;
import org.beamcheck.solver.Station;

/** A sum of elastic curves, added up once so that reading it does not depend on their number. */
final class Curve implements Shape {
  private final NavigableMap<Rational, Series> deflections;

  private Curve(NavigableMap<Rational, Series> deflections) {
    this.deflections = deflections;
  }

  @Override
  public Amount displacement(Freedom freedom, Station station) {
    // Without hinges neither deflection nor slope jumps, so the side does not matter.
    Series curve = Objects.requireNonNull(deflections.floorEntry(station.x())).getValue();
    return (freedom == Freedom.DEFLECTION ? curve : curve.derivative()).at(station.x());
  }

  /** Collects curves as the changes that they make where each piece starts and stops. */
  static final class Sum {
    private final NavigableMap<Rational, Series> changes = new TreeMap<>();
    private final Beam beam;

    Sum(Beam beam) {
      this.beam = beam;
      changes.put(Rational.ZERO, Series.ZERO);
    }

    Sum add(List<Piece> pieces, Amount times) {
      Amount factor = times.dividedBy(beam.sections().get(0).startEi());
      for (Piece piece : pieces) {
        Series curve = Series.of(piece.curve()).times(factor);
        changes.merge(piece.from(), curve, Series::plus);
        if (piece.to().isBelow(beam.length())) {
          changes.merge(piece.to(), curve.times(Amount.ONE.negate()), Series::plus);
        }
      }
      return this;
    }

    Curve total() {
      NavigableMap<Rational, Series> totals = new TreeMap<>();
      Series running = Series.ZERO;
      for (Map.Entry<Rational, Series> change : changes.entrySet()) {
        running = running.plus(change.getValue());
        totals.put(change.getKey(), running);
      }
      return new Curve(totals);
    }
  }
}
