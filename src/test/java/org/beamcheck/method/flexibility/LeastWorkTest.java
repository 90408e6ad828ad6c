package org.beamcheck.method.flexibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamcheck.method.flexibility.Beams.deflection;
import static org.beamcheck.method.flexibility.Beams.fixed;
import static org.beamcheck.method.flexibility.Beams.force;
import static org.beamcheck.method.flexibility.Beams.on;
import static org.beamcheck.method.flexibility.Beams.q;
import static org.beamcheck.method.flexibility.Beams.slope;
import static org.beamcheck.method.flexibility.Beams.solver;
import static org.beamcheck.method.flexibility.Beams.term;
import static org.beamcheck.method.flexibility.Beams.uniform;

import java.util.List;
import java.util.stream.IntStream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Foundation;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Section;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeastWorkTest {
  private static Solution solve(Beam.Builder beam) {
    return solver("least-work").solve(beam.build());
  }

  private static void assertClose(Real actual, double expected) {
    assertThat(actual.isExact()).isFalse();
    assertThat(actual.doubleValue()).isCloseTo(expected, withinPercentage(1e-11));
  }

  @Test
  void showsTheFlexibilityEquationOfAProppedCantilever() {
    Solution solution = solve(on(6, 5, 6).add(fixed(0)).add(uniform(0, 6, -2)));
    assertThat(term(solution, "f", 1, 1)).isEqualTo(q("216/15")); // L^3 / 3EI
    assertThat(term(solution, "delta", 1)).isEqualTo(q("-2592/40")); // wL^4 / 8EI
    assertThat(term(solution, "X", 1)).isEqualTo(q("9/2")); // 3wL / 8
    assertThat(term(solution, "U")).isEqualTo(q("31104/3200")); // w^2 L^5 / 640EI
    assertThat(solution.working().steps().get(2).rows())
        .containsExactly(List.of("force at 6", "-64.8 + 14.4 X1 = 0", "X1 = 4.5"));
  }

  @Test
  void storesHalfTheWorkOfTheLoadInBeamAndSpring() {
    Solution solution =
        solve(on(6, 5).add(fixed(0)).add(Support.spring(q(6), q(3))).add(force(4, -7)));
    assertThat(term(solution, "U")).isEqualTo(deflection(solution, 4).times(q("-7/2")));
  }

  @Test
  void turnsEachSideOfAHingeByItself() {
    Solution solution = solve(on(5, 1, 5).add(fixed(0)).hinge(q(3)).add(force(3, -2)));
    assertThat(solution.value(Quantity.SLOPE, Station.leftOf(q(3)))).isEqualTo(q(-9));
    assertThat(deflection(solution, 3)).isEqualTo(q(-18));
    assertThat(slope(solution, 3)).isEqualTo(q(9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-6", "0.01", "3", "1e6", "1e30"})
  void matchesTheLogarithmsOfATaperedCantilever(String tipEi) {
    Section taper = new Section(q(0), q(1), q(1), q(tipEi));
    Solution solution = solve(Beam.ofLength(q(1)).add(taper).add(fixed(0)).add(force(1, 1)));
    double r = q(tipEi).doubleValue();
    double c = r - 1;
    assertClose(slope(solution, 1), (r * Math.log(r) - c) / (c * c));
    assertClose(
        deflection(solution, 1), (r * r * Math.log(r) - 2 * r * c + (r * r - 1) / 2) / (c * c * c));
    assertThat(solution.reactions()).containsExactly(new Reaction(q(0), q(-1), q(-1)));
  }

  @Test
  void losesNoDigitsOnATaperThatIsAlmostUniform() {
    Section taper = new Section(q(0), q(1), q(1), q("1.000000000000000001"));
    Solution solution = solve(Beam.ofLength(q(1)).add(taper).add(fixed(0)).add(uniform(0, 1, 8)));
    assertClose(deflection(solution, 1), 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 300})
  void bendsASimpleSpanIntoTheSineThatLoadsIt(int halfWaves) {
    Solution solution = solve(on(3, 5, 0, 3).add(new Load.Sine(q(2), halfWaves)));
    Rational x = q("0.7").dividedBy(halfWaves);
    double frequency = halfWaves * Math.PI / 3;
    double load = 2 * Math.sin(0.7 * Math.PI / 3);
    assertClose(deflection(solution, x), load / (5 * Math.pow(frequency, 4)));
    assertClose(
        solution.value(Quantity.MOMENT, Station.rightOf(x)), -load / Math.pow(frequency, 2));
  }

  @Test
  void declinesAFoundationAndTooManyRestraints() {
    Beam bedded = on(4, 1).add(new Foundation(q(0), q(4), q(1))).build();
    assertThat(solver("least-work").declines(bedded)).contains("the beam has a foundation");
    Beam longBeam = on(200, 1, IntStream.rangeClosed(0, 200).boxed().toArray()).build();
    assertThat(solver("least-work").declines(longBeam))
        .contains("the beam has 201 restraints; this method takes 200");
  }
}
