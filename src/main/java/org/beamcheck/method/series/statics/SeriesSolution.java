package org.beamcheck.method.series.statics;

import java.util.List;
import java.util.function.Supplier;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Side;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Station;
import org.beamcheck.solver.Working;

/** A beam's curves: deflection and slope from the series, moment and shear from statics. */
public final class SeriesSolution implements Solution {
  private final SimpleSpan span;
  private final ElasticCurve curve;
  private final double chordStart;
  private final double chordRise;
  private final List<Reaction> reactions;
  private final Supplier<Working> working;

  SeriesSolution(
      SimpleSpan span,
      ElasticCurve curve,
      Chord chord,
      List<Reaction> reactions,
      Supplier<Working> working) {
    this.span = span;
    this.curve = curve;
    this.reactions = reactions;
    this.working = working;
    chordStart = chord.left().doubleValue();
    chordRise = chord.rise().doubleValue();
  }

  /** The equivalent simple span under the known loads and the redundants together. */
  public SimpleSpan span() {
    return span;
  }

  @Override
  public Real value(Quantity quantity, Station station) {
    Rational u = station.x().dividedBy(span.length());
    double length = span.length().doubleValue();
    boolean fromLeft = station.side() == Side.LEFT;
    return Real.of(
        switch (quantity) {
          case DEFLECTION -> curve.deflection(u) + chordStart + chordRise * u.doubleValue();
          case SLOPE -> (curve.rate(u) + chordRise) / length;
          case MOMENT -> span.moment().at(u, fromLeft);
          case SHEAR -> span.momentRate().at(u, fromLeft) / length;
        });
  }

  @Override
  public List<Reaction> reactions() {
    return reactions;
  }

  @Override
  public Working working() {
    return working.get();
  }
}
