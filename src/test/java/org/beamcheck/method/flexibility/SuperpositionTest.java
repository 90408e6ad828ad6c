package org.beamcheck.method.flexibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.beamcheck.method.flexibility.Beams.fixed;
import static org.beamcheck.method.flexibility.Beams.force;
import static org.beamcheck.method.flexibility.Beams.on;
import static org.beamcheck.method.flexibility.Beams.q;
import static org.beamcheck.method.flexibility.Beams.solver;
import static org.beamcheck.method.flexibility.Beams.term;
import static org.beamcheck.method.flexibility.Beams.uniform;

import java.util.List;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.solver.Solution;
import org.junit.jupiter.api.Test;

/** Expected values are those of Hibbeler, Mechanics of Materials, chapter 12, with EI = 1. */
class SuperpositionTest {
  private static Solution solve(Beam.Builder beam) {
    return solver("superposition").solve(beam.build());
  }

  @Test
  void givesEachLoadItsShareInExample13() {
    Solution solution = solve(on(8, 1, 0, 8).add(uniform(0, 4, -2)).add(force(4, -8)));
    assertThat(term(solution, "slopeShare", 1, 0)).isEqualTo(q(-24));
    assertThat(term(solution, "slopeShare", 2, 0)).isEqualTo(q(-32));
    assertThat(term(solution, "share", 1, 4).doubleValue()).isCloseTo(-53.33, within(0.005));
    assertThat(term(solution, "share", 2, 4).doubleValue()).isCloseTo(-85.33, within(0.005));
  }

  @Test
  void partsTheOverhangOfExample14FromItsSpan() {
    Solution solution = solve(on(6, 1, 0, 4).add(uniform(0, 4, -5)).add(force(6, -10)));
    double bending = term(solution, "cantileverShare", 2, 6).doubleValue();
    assertThat(term(solution, "share", 1, 6).doubleValue()).isCloseTo(26.67, within(0.005));
    assertThat(term(solution, "slopeShare", 2, 4).doubleValue()).isCloseTo(-26.67, within(0.005));
    assertThat(bending).isCloseTo(-26.67, within(0.005));
    assertThat(term(solution, "share", 2, 6).doubleValue() - bending)
        .isCloseTo(-53.33, within(0.005));
  }

  @Test
  void addsTheSinkingOfTheSpringsInExample16() {
    Solution solution =
        solve(
            on(9, "348000/144")
                .add(Support.spring(q(0), q(15)))
                .add(Support.spring(q(9), q(15)))
                .add(force(3, -3)));
    assertThat(term(solution, "supportShare", 3).doubleValue()).isCloseTo(-0.1111, within(5e-5));
    assertThat(term(solution, "share", 1, 3).doubleValue()).isCloseTo(-0.0149, within(5e-5));
  }

  @Test
  void keepsTheRodOfExample22ApartFromTheBeam() {
    Rational rod = q(Math.PI / 4 * 0.25 * 29000 / 96);
    Solution solution =
        solve(
            on(120, 29000 * 475).add(fixed(0)).add(Support.spring(q(120), rod)).add(force(60, -8)));
    double spring = term(solution, "springFlexibility", 1).doubleValue();
    assertThat(spring).isCloseTo(0.01686, within(5e-6));
    assertThat(term(solution, "f", 1, 1).doubleValue() - spring).isCloseTo(0.04181, within(5e-6));
    assertThat(term(solution, "delta", 1).doubleValue()).isCloseTo(-0.1045, within(5e-5));
    assertThat(term(solution, "X", 1).doubleValue()).isCloseTo(1.78, within(0.005));
  }

  @Test
  void writesTheTwoCompatibilityEquationsOfExample23() {
    Solution solution = solve(on(12, 1).add(fixed(0)).add(fixed(12)).add(uniform(0, 6, -3)));
    assertThat(solution.working().steps().get(1).rows())
        .containsExactly(
            List.of("force at 12", "-1134 + 576 X1 + 72 X2 = 0", "X1 = 3.375"),
            List.of("couple at 12", "-108 + 72 X1 + 12 X2 = 0", "X2 = -11.25"));
    assertThat(term(solution, "redundantShare", 2, 12)).isEqualTo(q("-11.25").times(72));
  }

  @Test
  void declinesALayoutThatNoTableHas() {
    Beam half = on(4, 1, 0).add(Support.guided(q(4))).build();
    assertThat(solver("superposition").declines(half).orElseThrow()).contains("no table covers");
  }

  @Test
  void namesTheCauseWhenATermHasNoValue() {
    Solution solution = solve(on(8, 1, 0, 8).add(force(4, -8)));
    assertThatThrownBy(() -> term(solution, "share", 2, 4))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("there is no load 2; the beam has 1");
    assertThatThrownBy(() -> term(solution, "share", 1, 9)).hasMessageContaining("off the beam");
  }
}
