package org.beamcheck.beam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.beamcheck.math.Rational;
import org.junit.jupiter.api.Test;

class KinematicsTest {
  private static final int LENGTH = 7;

  /** The oracle: a beam stands if its restraints have full rank over its rigid-body motions. */
  @Test
  void agreesWithTheRankOfTheRestraints() {
    Random random = new Random(3);
    int mechanisms = 0;
    for (int i = 0; i < 3000; i++) {
      Beam beam = draw(random);
      assertThat(beam.isMechanism()).as("%s", beam).isEqualTo(!hasFullRank(beam));
      mechanisms += beam.isMechanism() ? 1 : 0;
    }
    assertThat(mechanisms).isBetween(500, 2500);
  }

  private static Beam draw(Random random) {
    Beam.Builder beam = Beam.uniform(Rational.of(LENGTH), Rational.ONE);
    for (int x = 0; x <= LENGTH; x++) {
      Rational at = Rational.of(x);
      boolean hinged = x > 0 && x < LENGTH && random.nextInt(4) == 0;
      if (hinged) {
        beam.hinge(at);
      }
      List<Support> choices =
          List.of(
              Support.pin(at),
              Support.spring(at, Rational.ONE),
              Support.fixed(at),
              Support.guided(at));
      if (random.nextBoolean()) {
        beam.add(choices.get(random.nextInt(hinged ? 2 : 4)));
      }
      if (x < LENGTH && random.nextInt(12) == 0) {
        beam.add(new Foundation(at, Rational.of(x + 1), Rational.ONE));
      }
    }
    return beam.build();
  }

  private static boolean hasFullRank(Beam beam) {
    List<double[]> rows = new ArrayList<>();
    rows.add(new double[beam.hinges().size() + 2]);
    for (Support support : beam.supports()) {
      if (support.resistsDeflection()) {
        rows.add(motion(beam, support.at(), 1));
      }
      if (support.resistsRotation()) {
        rows.add(motion(beam, support.at(), 0));
      }
    }
    beam.foundations()
        .forEach(
            bed -> rows.addAll(List.of(motion(beam, bed.from(), 1), motion(beam, bed.to(), 1))));
    return new SingularValueDecomposition(new Array2DRowRealMatrix(rows.toArray(new double[0][])))
            .getRank()
        == beam.hinges().size() + 2;
  }

  /** Deflection (power 1) or slope (power 0) under a lift, a turn, and a kink at each hinge. */
  private static double[] motion(Beam beam, Rational at, int power) {
    double[] row = new double[beam.hinges().size() + 2];
    row[0] = power;
    row[1] = Math.pow(at.doubleValue(), power);
    for (int i = 0; i < beam.hinges().size(); i++) {
      double arm = at.minus(beam.hinges().get(i)).doubleValue();
      row[i + 2] = arm > 0 ? Math.pow(arm, power) : 0;
    }
    return row;
  }
}
