package org.beamcheck.method.displacement.stiffness;

import java.util.List;
import org.beamcheck.math.Rational;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Station;
import org.jspecify.annotations.Nullable;

/**
 * An element whose shape functions solve the beam's equation, taper and foundation included, so
 * that its length costs no accuracy.
 */
final class ExactElement implements Element {
  private final List<Piece> pieces;
  private final Precision precision;
  private final Wide[][] columns = new Wide[FREEDOMS][];
  private final Wide[] fixedEndForces;
  private final Wide grossLoad;

  ExactElement(Rational length, List<Piece> pieces, Precision precision) {
    this.pieces = pieces;
    this.precision = precision;
    Wide zero = precision.zero();
    Wide one = precision.one();
    Wide minusOne = one.negate();
    State bent = carry(new State(zero, zero, one, zero), false);
    State sheared = carry(new State(zero, zero, zero, one), false);
    columns[0] = clamp(carry(new State(one, zero, zero, zero), false), bent, sheared);
    columns[1] = clamp(carry(new State(zero, one, zero, zero), false), bent, sheared);
    columns[2] = clamp(new State(minusOne, zero, zero, zero), bent, sheared);
    columns[3] = clamp(new State(zero, minusOne, zero, zero), bent, sheared);
    fixedEndForces = clamp(carry(State.all(zero), true), bent, sheared);
    Wide arm = precision.of(length);
    Wide gross = zero;
    for (Piece piece : pieces) {
      gross = gross.plus(piece.grossLoad(arm));
    }
    grossLoad = gross;
  }

  private State carry(State start, boolean loaded) {
    State state = start;
    for (Piece piece : pieces) {
      state = Piece.atEnd(piece.series(state, loaded));
    }
    return state;
  }

  /**
   * The four end forces that close a gap in deflection and slope at the right end, given what a
   * unit moment and a unit shear at the left end do there.
   */
  private static Wide[] clamp(State gap, State bent, State sheared) {
    Wide determinant = cross(bent, sheared);
    Wide moment = cross(sheared, gap).dividedBy(determinant);
    Wide shear = cross(gap, bent).dividedBy(determinant);
    State end = gap.plus(bent.times(moment)).plus(sheared.times(shear));
    return new Wide[] {shear, moment.negate(), end.shear().negate(), end.moment()};
  }

  private static Wide cross(State a, State b) {
    return a.deflection().times(b.slope()).minus(a.slope().times(b.deflection()));
  }

  @Override
  public Wide stiffness(int row, int column) {
    return columns[column][row];
  }

  @Override
  public Wide consistentLoad(int row) {
    return fixedEndForces[row].negate();
  }

  @Override
  public Wide grossLoad() {
    return grossLoad;
  }

  @Override
  public Shape shape(Wide[] movements) {
    Wide moment = endForce(1, movements).negate();
    return new Curves(new State(movements[0], movements[1], moment, endForce(0, movements)));
  }

  /** The series of one piece. */
  private record Expansion(int piece, List<State> series) {}

  private final class Curves implements Shape {
    private final State[] starts = new State[pieces.size()];
    private final State peaks;

    /** Stations mostly come in order, and keeping every piece's series would take much memory. */
    private volatile @Nullable Expansion latest;

    Curves(State start) {
      Wide t = precision.of(SAMPLE);
      State state = start;
      State largest = State.all(precision.zero());
      for (int i = 0; i < starts.length; i++) {
        starts[i] = state;
        List<State> series = pieces.get(i).series(state, true);
        state = Piece.atEnd(series);
        largest =
            largest.envelope(
                new State(
                    Piece.at(series, Quantity.DEFLECTION, t),
                    Piece.at(series, Quantity.SLOPE, t),
                    Piece.at(series, Quantity.MOMENT, t),
                    Piece.at(series, Quantity.SHEAR, t)));
      }
      peaks = largest.envelope(start).envelope(state);
    }

    @Override
    public Wide value(Quantity quantity, Station station) {
      int index = Mesh.locate(pieces, Piece::from, station);
      Piece piece = pieces.get(index);
      Expansion expansion = latest;
      if (expansion == null || expansion.piece() != index) {
        expansion = new Expansion(index, piece.series(starts[index], true));
        latest = expansion;
      }
      return Piece.at(expansion.series(), quantity, piece.fractionAt(station.x()));
    }

    @Override
    public State peaks() {
      return peaks;
    }
  }
}
