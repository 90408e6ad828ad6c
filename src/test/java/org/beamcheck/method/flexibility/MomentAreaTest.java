package org.beamcheck.method.flexibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.beamcheck.method.flexibility.Beams.couple;
import static org.beamcheck.method.flexibility.Beams.force;
import static org.beamcheck.method.flexibility.Beams.on;
import static org.beamcheck.method.flexibility.Beams.q;
import static org.beamcheck.method.flexibility.Beams.slope;
import static org.beamcheck.method.flexibility.Beams.solver;
import static org.beamcheck.method.flexibility.Beams.term;
import static org.beamcheck.method.flexibility.Beams.uniform;

import org.beamcheck.beam.Beam;
import org.beamcheck.solver.Solution;
import org.junit.jupiter.api.Test;

class MomentAreaTest {
  private static Solution solve(Beam.Builder beam) {
    return solver("moment-area").solve(beam.build());
  }

  @Test
  void measuresTheTangentsOfHibbelerExample10() {
    Solution solution = solve(on(8, 1, 0, 8).add(force(6, -16)));
    assertThat(term(solution, "area", 0, 2)).isEqualTo(q(8));
    assertThat(term(solution, "centroid", 0, 6)).isEqualTo(q(4));
    assertThat(term(solution, "deviation", 8, 0)).isEqualTo(q(320));
    assertThat(slope(solution, 2)).isEqualTo(q(-32));
  }

  @Test
  void drawsKoernersDiagramByParts() {
    Solution solution =
        solve(on(30, 1, 5, 20).add(uniform(2, 10, -100)).add(couple(15, 50)).add(force(25, -2000)));
    assertThat(term(solution, "reactionPart", 2, 5)).isEqualTo(q(40_750));
    assertThat(term(solution, "loadPart", 1, 5)).isEqualTo(q(-1250));
    assertThat(term(solution, "reactionDeviation", 2, 5, 20)).isEqualTo(q(1_528_125));
    assertThat(term(solution, "loadDeviation", 2, 5, 20)).isEqualTo(q(2500));
    assertThat(term(solution, "loadDeviation", 3, 11, 20)).isEqualTo(q(-405_000 - 243_000));
    assertThat(term(solution, "deviation", 5, 20).doubleValue())
        .isCloseTo(-721_979.17, within(0.005));
    assertThat(term(solution, "deviation", 11, 20)).isEqualTo(q(-317_525));
  }

  @Test
  void findsTheRedundantOfHibbelerExample20FromSeparateDiagrams() {
    Solution solution = solve(on(6, 5, 0, 3, 6).add(couple(6, -7)));
    assertThat(term(solution, "X", 1)).isEqualTo(q("-7/2")); // 3 M0 / 2L
    assertThat(term(solution, "unitDeviation", 1, 3, 6)).isEqualTo(q("-27/60")); // L^3 / 12EI
    assertThat(term(solution, "primaryDeviation", 0, 6)).isEqualTo(q("-252/15")); // 4 M0 L^2 / 3EI
    assertThat(term(solution, "deviation", 3, 6).times(q(2)))
        .isEqualTo(term(solution, "deviation", 0, 6));
  }

  @Test
  void saysThatAZeroAreaHasNoCentroid() {
    Solution solution = solve(on(4, 1, 0, 4).add(couple(2, 1)));
    assertThatThrownBy(() -> term(solution, "centroid", 0, 4))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no centroid");
  }
}
