package org.beamcheck.method.differential.winkler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.method.differential.DoubleDouble;
import org.beamcheck.solver.Station;

/**
 * What turns the loaded infinite beam into the real one: four end waves, a force or couple for each
 * restraint, and a kink for each hinge.
 */
final class Corrections {
  private final InfiniteBeam infinite;
  private final List<Correction> all = new ArrayList<>();

  /** What a correction stands for. */
  enum Kind {
    END_WAVE,
    FORCE,
    COUPLE,
    KINK
  }

  /** A correction and the multiple of its unit shape that the beam needs. */
  record Found(Kind kind, Rational at, Response unit, DoubleDouble size) {}

  /** A derivative of y at a station, plus {@code give} times the size, must equal the target. */
  private record Condition(int order, Station station, Rational give, Rational target) {
    static Condition vanishes(int order, Station station) {
      return new Condition(order, station, Rational.ZERO, Rational.ZERO);
    }
  }

  private record Correction(Kind kind, Response unit, Condition condition) {}

  Corrections(Beam beam, InfiniteBeam infinite) {
    this.infinite = infinite;
    addEnd(Station.leftOf(Rational.ZERO));
    addEnd(Station.rightOf(beam.length()));
    for (Support support : beam.supports()) {
      Station station = Station.rightOf(support.at());
      if (support.resistsDeflection()) {
        Condition held = new Condition(0, station, give(support.k()), support.settlement());
        all.add(new Correction(Kind.FORCE, infinite.force(support.at()), held));
      }
      if (support.resistsRotation()) {
        Condition held = new Condition(1, station, give(support.kr()), support.rotation());
        all.add(new Correction(Kind.COUPLE, infinite.couple(support.at()), held));
      }
    }
    for (Rational hinge : beam.hinges()) {
      Condition free = Condition.vanishes(2, Station.rightOf(hinge));
      all.add(new Correction(Kind.KINK, infinite.kink(hinge), free));
    }
  }

  /** Just outside an end there is neither moment nor shear. */
  private void addEnd(Station outside) {
    List<Response> waves = EndWave.pairAt(infinite, outside.x());
    all.add(new Correction(Kind.END_WAVE, waves.get(0), Condition.vanishes(3, outside)));
    all.add(new Correction(Kind.END_WAVE, waves.get(1), Condition.vanishes(2, outside)));
  }

  private static Rational give(Rational stiffness) {
    return stiffness.isZero() ? Rational.ZERO : stiffness.reciprocal();
  }

  /** The corrections for these loads; the four end waves come first. */
  List<Found> solve(List<Response> loads) {
    int count = all.size();
    DoubleDouble[][] matrix = new DoubleDouble[count][count];
    DoubleDouble[] rightSide = new DoubleDouble[count];
    for (int row = 0; row < count; row++) {
      Condition condition = all.get(row).condition;
      Arrays.setAll(
          matrix[row], n -> all.get(n).unit.derivativeAt(condition.order, condition.station));
      matrix[row][row] = matrix[row][row].plus(DoubleDouble.of(condition.give));
      rightSide[row] = DoubleDouble.of(condition.target);
      for (Response load : loads) {
        rightSide[row] =
            rightSide[row].minus(load.derivativeAt(condition.order, condition.station));
      }
    }
    double[] typical = all.stream().mapToDouble(each -> perUnitDeflection(each.kind)).toArray();
    DoubleDouble[] sizes = new DenseSystem(matrix, typical).solve(rightSide);
    List<Found> found = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      Correction each = all.get(n);
      found.add(new Found(each.kind, each.condition.station.x(), each.unit, sizes[n]));
    }
    return found;
  }

  private double perUnitDeflection(Kind kind) {
    double beta = infinite.beta().magnitude();
    return switch (kind) {
      case END_WAVE -> 1;
      case FORCE -> infinite.k().magnitude() / beta;
      case COUPLE -> infinite.k().magnitude() / (beta * beta);
      case KINK -> beta;
    };
  }
}
