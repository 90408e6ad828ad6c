package org.beamcheck.method.flexibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.beamcheck.method.flexibility.Beams.deflection;
import static org.beamcheck.method.flexibility.Beams.fixed;
import static org.beamcheck.method.flexibility.Beams.force;
import static org.beamcheck.method.flexibility.Beams.linear;
import static org.beamcheck.method.flexibility.Beams.on;
import static org.beamcheck.method.flexibility.Beams.q;
import static org.beamcheck.method.flexibility.Beams.slope;
import static org.beamcheck.method.flexibility.Beams.solver;
import static org.beamcheck.method.flexibility.Beams.term;
import static org.beamcheck.method.flexibility.Beams.uniform;

import java.util.List;
import java.util.function.Function;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.math.Rational;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.junit.jupiter.api.Test;

class NewmarkTest {
  private static Solver plain(int segments) {
    return solver("newmark").truncatedTo(segments, "segments").orElseThrow();
  }

  @Test
  void reproducesDrangsTwoSegmentTable() {
    Solution solution = plain(2).solve(on(6, 5, 0, 6).add(uniform(0, 6, -7)).build());
    Rational unit = Rational.of(7 * 216, 5); // w L^3 / EI
    assertThat(term(solution, "segments")).isEqualTo(q(2));
    assertThat(term(solution, "curvature", 3)).isEqualTo(unit.dividedBy(6 * 8));
    assertThat(term(solution, "angleChange", 0)).isEqualTo(unit.times(q("1/64")));
    assertThat(term(solution, "angleChange", 3)).isEqualTo(unit.times(q("5/96")));
    assertThat(term(solution, "angleChange", 6)).isEqualTo(unit.times(q("1/64")));
    assertThat(term(solution, "averageSlope", 0)).isEqualTo(unit.times(q("-5/192")));
    assertThat(term(solution, "averageSlope", 3)).isEqualTo(unit.times(q("5/192")));
    assertThat(deflection(solution, 3).doubleValue())
        .isEqualTo(unit.times(q("-30/384")).doubleValue());
    assertThatThrownBy(() -> term(solution, "angleChange", 1)).hasMessageContaining("no node at 1");
  }

  @Test
  void isExactBetweenNodesUnderAParabola() {
    Solution solution = plain(3).solve(on(1, 1).add(fixed(0)).add(uniform(0, 1, 24)).build());
    // w x^2 (6 L^2 - 4 L x + x^2) / 24 EI and its derivative
    assertThat(deflection(solution, "0.5").doubleValue()).isEqualTo(1.0625);
    assertThat(slope(solution, "0.5").doubleValue()).isEqualTo(3.5);
  }

  @Test
  void fitsNoParabolaAcrossACorner() {
    Solution solution = plain(2).solve(on(2, 1, 0, 2).add(force(1, 6)).build());
    assertThat(deflection(solution, 1).doubleValue()).isEqualTo(1); // P L^3 / 48 EI
  }

  /** A propped cantilever under a triangular load: the prop carries w L / 10. */
  private static double errorOfProp(Solver solver) {
    Beam beam = on(1, 1, 0).add(fixed(1)).add(linear(0, 1, 0, -10)).build();
    return Math.abs(solver.solve(beam).reactions().get(0).force().doubleValue() - 1);
  }

  private static double errorUnderSine(Solver solver) {
    Beam beam = on(1, 1, 0, 1).add(new Load.Sine(q(1), 1)).build();
    return Math.abs(deflection(solver.solve(beam), "0.5").doubleValue() * Math.pow(Math.PI, 4) - 1);
  }

  @Test
  void convergesWithTheFourthPowerOfTheSegmentLength() {
    List<Function<Solver, Double>> errors =
        List.of(NewmarkTest::errorOfProp, NewmarkTest::errorUnderSine);
    for (Function<Solver, Double> error : errors) {
      assertThat(error.apply(plain(2))).isGreaterThan(0.01);
      for (int segments = 8; segments <= 32; segments *= 2) {
        double ratio = error.apply(plain(segments)) / error.apply(plain(2 * segments));
        assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(4, within(0.1));
      }
      assertThat(error.apply(solver("newmark"))).isLessThan(1e-4);
    }
  }

  @Test
  void refusesATruncationThatItCannotHonour() {
    assertThat(solver("newmark").truncatedTo(3, "terms")).isEmpty();
    assertThatThrownBy(() -> plain(0)).isInstanceOf(IllegalArgumentException.class);
    assertThat(plain(2).declines(on(3, 1, 0, 1, 3).build()).orElseThrow())
        .contains("at 1 lies between the nodes");
  }
}
