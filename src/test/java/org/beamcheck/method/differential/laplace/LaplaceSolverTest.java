package org.beamcheck.method.differential.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beamcheck.method.differential.Examples.assertClose;
import static org.beamcheck.method.differential.Examples.couple;
import static org.beamcheck.method.differential.Examples.deflection;
import static org.beamcheck.method.differential.Examples.force;
import static org.beamcheck.method.differential.Examples.moment;
import static org.beamcheck.method.differential.Examples.n;
import static org.beamcheck.method.differential.Examples.simpleSpan;
import static org.beamcheck.method.differential.Examples.solver;
import static org.beamcheck.method.differential.Examples.spread;
import static org.beamcheck.method.differential.Examples.term;
import static org.beamcheck.method.differential.Examples.uniform;

import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Support;
import org.beamcheck.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaplaceSolverTest {
  private static Solution solve(Beam.Builder beam) {
    return solver("laplace").solve(beam.build());
  }

  private static Solution appendixC() {
    return solve(
        uniform(30, 1)
            .add(Support.pin(n(5)))
            .add(Support.roller(n(20)))
            .add(spread(2, 10, -100, -100))
            .add(force(25, -2000))
            .add(couple(15, 50)));
  }

  @Test
  void transformsTheLoadOfKoernersAppendixC() {
    Solution solution = appendixC();
    assertThat(term(solution, "R1")).isEqualTo(n("250/3"));
    assertThat(term(solution, "R2")).isEqualTo(n("8150/3"));
    assertThat(term(solution, "fFactor", 15, 1)).isEqualTo(n(-50));
    double s = 0.3;
    assertClose(
        term(solution, "f", s),
        250 / 3.0 * Math.exp(-5 * s)
            + 8150 / 3.0 * Math.exp(-20 * s)
            - 100 * (Math.exp(-2 * s) - Math.exp(-10 * s)) / s
            - 2000 * Math.exp(-25 * s)
            - 50 * s * Math.exp(-15 * s));
    assertThat(solution.working().steps().get(1).rows().get(0).get(1))
        .isEqualTo(
            "250/3 e^(-5 s) + 8150/3 e^(-20 s) - 100 e^(-2 s)/s + 100 e^(-10 s)/s"
                + " - 50 s e^(-15 s) - 2000 e^(-25 s)");
  }

  @Test
  void findsInitialValuesThatMeetKoernersFirstCondition() {
    Solution solution = appendixC();
    assertThat(term(solution, "Y0").plus(term(solution, "Yprime0").times(n(5))))
        .isEqualTo(n("337.5"));
  }

  @Test
  void givesTheRisingTriangleOfAppendixB() {
    // q = 6 reached between a = 1 and b = 4, read at x = 6.
    Solution solution = solve(simpleSpan(7, 1).add(spread(1, 4, 0, 6)).add(force(2, 9)));
    assertThat(term(solution, "inverseBeta", 6, 4))
        .isEqualTo(n("6250/120").minus(n("96/24")).minus(n("64/120")));
    assertClose(term(solution, "Lbeta", 2), Math.exp(-2) / 2 - 3.5 * Math.exp(-8));
    assertThat(term(solution, "inverseLoads", 6, 1)).isEqualTo(n(18));
    assertThat(term(solution, "inverseF", 6, 2)).isEqualTo(moment(solution, 6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 99_999})
  void invertsASineLoad(int halfWaves) {
    Solution solution = solve(simpleSpan(2, 5).add(new Load.Sine(n(3), halfWaves)));
    double omega = halfWaves * Math.PI / 2;
    double sine = Math.sin(halfWaves % 8 * Math.PI / 4);
    assertClose(deflection(solution, 0.5), 3 * sine / (5 * Math.pow(omega, 4)));
    assertThat(deflection(solution, 0.5).isExact()).isFalse();
    double stop = halfWaves % 2 == 0 ? -Math.exp(-2) : Math.exp(-2);
    assertClose(term(solution, "Lbeta", 1), 3 * omega * (1 + stop) / (1 + omega * omega));
  }

  @Test
  void leavesNoRoundingInTheSlopeAtAWall() {
    Solution solution = solve(uniform(9, 2).add(Support.fixed(n(0))).add(new Load.Sine(n(2), 1)));
    assertThat(term(solution, "Yprime0").doubleValue()).isZero();
  }

  @Test
  void solvesTheSubsidiaryEquation() {
    // Held at 0 with a unit couple at the far end: Y = x^2/(2 EI), so y = 1/(EI s^3).
    Solution solution = solve(uniform(4, 5).add(Support.fixed(n(0))).add(couple(4, 1)));
    assertClose(term(solution, "y", 2), 1.0 / 40);
    assertThat(term(solution, "M1")).isEqualTo(n(1));
    assertThatThrownBy(() -> term(solution, "y", 0)).hasMessage("s must be positive, not 0");
  }
}
