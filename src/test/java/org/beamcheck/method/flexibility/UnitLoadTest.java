package org.beamcheck.method.flexibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamcheck.method.flexibility.Beams.deflection;
import static org.beamcheck.method.flexibility.Beams.on;
import static org.beamcheck.method.flexibility.Beams.q;
import static org.beamcheck.method.flexibility.Beams.solver;
import static org.beamcheck.method.flexibility.Beams.term;
import static org.beamcheck.method.flexibility.Beams.uniform;

import java.util.List;
import org.beamcheck.math.Rational;
import org.beamcheck.solver.Solution;
import org.junit.jupiter.api.Test;

class UnitLoadTest {
  /** Drang's beam with L = 6, w = 7 and EI = 5. */
  private final Solution solution =
      solver("unit-load").solve(on(6, 5, 0, 6).add(uniform(0, 6, -7)).build());

  @Test
  void integratesHalfOfDrangsBeamAtATime() {
    assertThat(term(solution, "M", 2)).isEqualTo(q(28)); // w (L x - x^2) / 2
    assertThat(term(solution, "m", 3, 2)).isEqualTo(q(-1)); // x / 2, for a downward load
    Rational whole = Rational.of(-5 * 7 * 1296, 384 * 5);
    assertThat(term(solution, "deflectionIntegral", 3, 0, 3)).isEqualTo(whole.dividedBy(2));
    assertThat(term(solution, "deflectionIntegral", 3, 6, 0)).isEqualTo(whole.negate());
    assertThat(deflection(solution, 3)).isEqualTo(whole);
  }

  @Test
  void findsASlopeWithAUnitCouple() {
    assertThat(term(solution, "mCouple", 0, 2)).isEqualTo(q("-2/3"));
    assertThat(term(solution, "slopeIntegral", 0, 0, 6)).isEqualTo(Rational.of(-7 * 216, 24 * 5));
  }

  @Test
  void showsBothMomentsForThePointThatDeflectsMost() {
    assertThat(solution.working().steps().get(1).rows())
        .containsExactly(
            List.of("0", "3", "21 t - 3.5 t^2", "-0.5 t", "-11.8125"),
            List.of("3", "6", "31.5 - 3.5 t^2", "-1.5 + 0.5 t", "-11.8125"),
            List.of("deflection", "", "", "", "-23.625"));
  }
}
