package org.beamcheck.method.flexibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamcheck.method.flexibility.Beams.deflection;
import static org.beamcheck.method.flexibility.Beams.fixed;
import static org.beamcheck.method.flexibility.Beams.force;
import static org.beamcheck.method.flexibility.Beams.on;
import static org.beamcheck.method.flexibility.Beams.q;
import static org.beamcheck.method.flexibility.Beams.solver;
import static org.beamcheck.method.flexibility.Beams.term;
import static org.beamcheck.method.flexibility.Beams.uniform;

import java.util.List;
import java.util.stream.IntStream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Section;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Real;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.Station;
import org.junit.jupiter.api.Test;

class ThreeMomentTest {
  private static Solution solve(Beam.Builder beam) {
    return solver("three-moment").solve(beam.build());
  }

  private static Solution example9() {
    return solve(
        on(240, 1, 0, 90, 150, 240)
            .add(force(30, -2000))
            .add(force(120, -1500))
            .add(force(200, -3000))
            .add(uniform(90, 150, -10)));
  }

  /** Ruffner's examples are slide-rule work, good to about one per cent. */
  private static void assertPrinted(Real actual, double printed) {
    assertThat(actual.doubleValue()).isCloseTo(printed, withinPercentage(1));
  }

  @Test
  void setsUpRuffnersExample9() {
    Solution solution = example9();
    assertThat(term(solution, "coefficient", 2, 2)).isEqualTo(q(300));
    assertThat(term(solution, "coefficient", 2, 3)).isEqualTo(q(60));
    assertThat(term(solution, "coefficient", 2, 4)).isEqualTo(q(0));
    assertPrinted(term(solution, "loadTermA", 1), -98.80);
    assertPrinted(term(solution, "loadTermB", 2), -93.78 - 25.00);
    assertPrinted(term(solution, "rightSide", 2), -7_367_000);
    assertPrinted(term(solution, "rightSide", 3), -11_243_000);
    assertPrinted(term(solution, "supportMoment", 2), -17_772);
    assertPrinted(term(solution, "supportMoment", 3), -33_922);
    assertPrinted(solution.reactions().get(2).force(), 3026);
  }

  @Test
  void givesTheLoadTermsOfAUnitForceAndAUniformLoad() {
    Solution solution = example9();
    assertThat(term(solution, "A", "1/3")).isEqualTo(q("-4/81")); // -r (1 - r^2) / 6
    assertThat(term(solution, "B", "1/3")).isEqualTo(q("-5/81"));
    assertThat(term(solution, "A", 1)).isEqualTo(q(0));
    assertThat(term(solution, "Aq")).isEqualTo(q("-1/24")).isEqualTo(term(solution, "Bq"));
    assertThatThrownBy(() -> term(solution, "A", 2)).hasMessageContaining("from 0 to 1");
  }

  @Test
  void pullsOnASupportThatSettles() {
    Support settling = Support.roller(q(4)).withSettlement(q("-0.01"));
    Solution solution = solve(on(8, 3200, 0, 8).add(settling));
    assertThat(solution.reactions().get(1).force()).isEqualTo(q(-3)); // 6 EI d / l^3
  }

  @Test
  void givesNoReactionToASpringWithNoStiffness() {
    Solution solution = solve(on(4, 1, 0, 4).add(Support.spring(q(1), q(0))).add(force(1, -4)));
    assertThat(solution.reactions()).extracting(Reaction::force).containsExactly(q(3), q(0), q(1));
  }

  @Test
  void answersTenThousandSpans() {
    Object[] supports = IntStream.rangeClosed(0, 10_000).map(i -> 6 * i).boxed().toArray();
    Solution solution = solve(on(60_000, 20_000, supports).add(uniform(0, 60_000, -5)));
    // Far from the ends a span is as if built in; next to one, M = -w l^2 (3 - sqrt 3) / 12.
    assertThat(deflection(solution, 30_003).doubleValue())
        .isCloseTo(-5.0 * 1296 / (384 * 20_000), withinPercentage(1e-11));
    assertThat(solution.value(Quantity.MOMENT, Station.leftOf(q(59_994))).doubleValue())
        .isCloseTo(-15 * (3 - Math.sqrt(3)), withinPercentage(1e-11));
  }

  @Test
  void takesAStepAtASupportButNotWithinASpan() {
    Beam stepped =
        Beam.ofLength(q(8))
            .add(Section.uniform(q(0), q(4), q(1)))
            .add(Section.uniform(q(4), q(8), q(3)))
            .add(fixed(0))
            .add(fixed(8))
            .build();
    Solver solver = solver("three-moment");
    assertThat(solver.declines(stepped)).contains("the beam's EI changes within a span");
    assertThat(solver.declines(stepped.withSupports(List.of(fixed(0), fixed(4), fixed(8)))))
        .isEmpty();
  }
}
