package org.beamcheck.method.displacement.stiffness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamcheck.math.Rational;
import org.beamcheck.method.displacement.stiffness.Mesh.Bay;
import org.beamcheck.solver.Quantity;

/**
 * A part of an element along which everything is smooth, with the point loads at its start. Shape
 * functions are power series here, in t from 0 to 1. They end by themselves on a prismatic piece
 * with no foundation, where they are the familiar cubics.
 */
final class Piece {
  private static final Quantity[] QUANTITIES = Quantity.values();

  private final Rational from;
  private final Wide length;
  private final Wide compliance;
  private final Wide taper;
  private final Wide modulus;
  private final Wide force;
  private final Wide couple;
  private final Intensity intensity;
  private final Precision precision;

  Piece(Bay part, Wide force, Wide couple, Intensity intensity, Precision precision) {
    Rational startEi = part.section().eiAt(part.from());
    from = part.from();
    length = precision.of(part.length());
    compliance = precision.one().dividedBy(precision.of(startEi));
    taper = precision.of(part.section().eiAt(part.to()).minus(startEi));
    modulus = precision.of(part.modulus());
    this.force = force;
    this.couple = couple;
    this.intensity = intensity;
    this.precision = precision;
  }

  Rational from() {
    return from;
  }

  Wide fractionAt(Rational x) {
    return precision.of(x.minus(from)).dividedBy(length);
  }

  /** The size of the loads had none cancelled, as a force; couples act over the given arm. */
  Wide grossLoad(Wide arm) {
    return force.abs().plus(couple.abs().dividedBy(arm)).plus(intensity.gross().times(length));
  }

  /** The series that continue a state from just before this piece, with or without its loads. */
  List<State> series(State before, boolean loaded) {
    List<Wide> load = loaded ? intensity.coefficients() : List.of();
    State term =
        loaded
            ? new State(
                before.deflection(),
                before.slope(),
                before.moment().minus(couple),
                before.shear().plus(force))
            : before;
    List<State> series = new ArrayList<>();
    int[] largest = new int[QUANTITIES.length];
    Arrays.fill(largest, Wide.ZERO_EXPONENT);
    Wide curvature = precision.zero();
    for (int n = 0; matters(term, largest) || n <= load.size(); n++) {
      series.add(term);
      Wide step = length.dividedBy(n + 1);
      Wide bedding = modulus.times(term.deflection());
      Wide netLoad = n < load.size() ? load.get(n).minus(bedding) : bedding.negate();
      curvature = term.moment().minus(taper.times(curvature)).times(compliance);
      term =
          new State(
              term.slope().times(step),
              curvature.times(step),
              term.shear().times(step),
              netLoad.times(step));
    }
    return series;
  }

  private boolean matters(State term, int[] largest) {
    boolean matters = false;
    for (int i = 0; i < largest.length; i++) {
      int exponent = term.get(QUANTITIES[i]).exponent();
      largest[i] = Math.max(largest[i], exponent);
      matters |= exponent != Wide.ZERO_EXPONENT && exponent > largest[i] - precision.bits();
    }
    return matters;
  }

  static State atEnd(List<State> series) {
    State sum = series.get(0);
    for (int n = 1; n < series.size(); n++) {
      sum = sum.plus(series.get(n));
    }
    return sum;
  }

  static Wide at(List<State> series, Quantity quantity, Wide t) {
    Wide sum = series.get(series.size() - 1).get(quantity);
    for (int n = series.size() - 2; n >= 0; n--) {
      sum = sum.times(t).plus(series.get(n).get(quantity));
    }
    return sum;
  }
}
