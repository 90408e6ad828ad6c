package org.beamcheck.method.flexibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamcheck.method.flexibility.Beams.fixed;
import static org.beamcheck.method.flexibility.Beams.force;
import static org.beamcheck.method.flexibility.Beams.linear;
import static org.beamcheck.method.flexibility.Beams.on;
import static org.beamcheck.method.flexibility.Beams.q;
import static org.beamcheck.method.flexibility.Beams.solver;
import static org.beamcheck.method.flexibility.Beams.term;
import static org.beamcheck.method.flexibility.Beams.uniform;

import java.util.List;
import org.beamcheck.beam.Beam;
import org.beamcheck.solver.Solution;
import org.junit.jupiter.api.Test;

class ConjugateBeamTest {
  private static Solution solve(Beam.Builder beam) {
    return solver("conjugate-beam").solve(beam.build());
  }

  @Test
  void givesChyusReactionsForATriangularLoad() {
    Solution solution = solve(on(6, 5, 0, 6).add(linear(0, 6, 0, -10)));
    assertThat(term(solution, "S1")).isEqualTo(q(42)); // 7 w L^3 / 360
    assertThat(term(solution, "S2")).isEqualTo(q(48)); // 8 w L^3 / 360
    assertThat(term(solution, "C")).isEqualTo(q(90));
    assertThat(term(solution, "D")).isEqualTo(q(288));
    assertThat(term(solution, "conjugateReaction", 0)).isEqualTo(q("-42/5"));
  }

  @Test
  void fixesTheFreeEndOfACantilever() {
    Solution solution = solve(on(3, 1).add(fixed(0)).add(force(3, -2)));
    assertThat(term(solution, "area", 0, 3)).isEqualTo(q(-9));
    assertThat(term(solution, "centroid", 0, 3)).isEqualTo(q(1));
    assertThat(term(solution, "conjugateReaction", 3)).isEqualTo(q(9));
    assertThat(term(solution, "conjugateReactionMoment", 3)).isEqualTo(q(-18));
  }

  @Test
  void exchangesHingesAndSupports() {
    Solution solution = solve(on(7, 1, 5).add(fixed(0)).hinge(q(3)).add(force(3, -2)));
    assertThat(solution.working().steps().get(2).rows())
        .containsExactly(
            List.of("0", "fixed end", "free end", "0", "0"),
            List.of("3", "hinge", "support", "18", "0"),
            List.of("5", "support", "hinge", "0", "0"),
            List.of("7", "free end", "fixed end", "-9", "18"));
  }

  @Test
  void balancesTheFreeConjugateOfAFixedBeam() {
    Solution solution = solve(on(6, 5).add(fixed(0)).add(fixed(6)).add(uniform(0, 6, -2)));
    assertThat(term(solution, "area", 0, 6)).isEqualTo(q(0));
    assertThat(term(solution, "X", 2)).isEqualTo(q(-6)); // w L^2 / 12
  }
}
