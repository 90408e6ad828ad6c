package org.beamcheck.method.differential.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beamcheck.method.differential.Examples.assertClose;
import static org.beamcheck.method.differential.Examples.deflection;
import static org.beamcheck.method.differential.Examples.force;
import static org.beamcheck.method.differential.Examples.moment;
import static org.beamcheck.method.differential.Examples.n;
import static org.beamcheck.method.differential.Examples.simpleSpan;
import static org.beamcheck.method.differential.Examples.solver;
import static org.beamcheck.method.differential.Examples.spread;
import static org.beamcheck.method.differential.Examples.term;
import static org.beamcheck.method.differential.Examples.uniform;

import java.util.stream.IntStream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Foundation;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Section;
import org.beamcheck.beam.Support;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegrationSolverTest {
  private static Solution solve(Beam.Builder beam) {
    return solver("integration").solve(beam.build());
  }

  @Test
  void givesTheFourConstantsOfHibbelersExample3() {
    // P = 7, a = 5: C1 = -4Pa^2/9, C2 = 0, C3 = -22Pa^2/9, C4 = 4Pa^3/3.
    Solution solution = solve(simpleSpan(15, 11).add(force(10, -7)));
    assertThat(term(solution, "C1", 1)).isEqualTo(n("-700/9"));
    assertThat(term(solution, "C2", 1)).isEqualTo(n(0));
    assertThat(term(solution, "C1", 12)).isEqualTo(n("-3850/9"));
    assertThat(term(solution, "C2", 12)).isEqualTo(n("3500/3"));
    assertThat(term(solution, "momentCoefficient", 1, 1)).isEqualTo(n("7/3"));
    assertThat(term(solution, "curveCoefficient", 12, 3)).isEqualTo(n("-7/9"));
    assertThat(solution.working().steps().get(0).rows().get(1))
        .containsExactly("10 to 15", "11", "70 - 4.66667 x");
  }

  @Test
  void measuresConstantsFromTheTipAsHibbelersExample4Does() {
    // P = 7, a = 5: C3 = 7Pa^2/6 and C4 = -Pa^3, in a coordinate that runs to the left.
    Solution solution =
        solve(uniform(15, 3).add(Support.pin(n(0))).add(Support.roller(n(10))).add(force(15, -7)));
    assertThat(term(solution, "C1From", 12, 15)).isEqualTo(n("-1225/6"));
    assertThat(term(solution, "C2From", 12, 15)).isEqualTo(n(-875));
  }

  @Test
  void findsTheRedundantOfHibbelersExample17() {
    // w0 = 7, L = 3: A = w0 L/10, B = 2 w0 L/5, and w0 L^2/15 at the wall.
    Beam.Builder beam = uniform(3, 5).add(Support.pin(n(0))).add(Support.fixed(n(3)));
    assertThat(solve(beam.add(spread(0, 3, 0, -7))).reactions())
        .containsExactly(
            new Reaction(n(0), n("2.1"), n(0)), new Reaction(n(3), n("8.4"), n("-4.2")));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 0.3, 1e6, 1e-6})
  void integratesATaperToItsLogarithm(double tipEi) {
    Solution solution =
        solve(
            Beam.ofLength(n(1))
                .add(new Section(n(0), n(1), n(1), n(tipEi)))
                .add(Support.fixed(n(0)))
                .add(force(1, 1)));
    double g = tipEi - 1;
    assertClose(
        deflection(solution, 1),
        (tipEi * tipEi * Math.log(tipEi) - 2 * tipEi * g + (tipEi * tipEi - 1) / 2) / (g * g * g));
    assertThat(moment(solution, "1/3")).isEqualTo(n("2/3"));
    assertThatThrownBy(() -> term(solution, "C1", 0)).hasMessageContaining("taper");
  }

  @ParameterizedTest
  @CsvSource({"0.001, 1", "1, 2", "160, 3", "2000, 75"})
  void bendsAFoundedSpanInTheShapeOfItsSineLoad(double beta, int halfWaves) {
    double k = 4 * Math.pow(beta, 4);
    Solution solution =
        solve(
            simpleSpan(1, 1)
                .add(new Foundation(n(0), n(1), n(k)))
                .add(new Load.Sine(n(3), halfWaves)));
    double omega = halfWaves * Math.PI;
    assertClose(deflection(solution, 0.3), 3 * Math.sin(0.3 * omega) / (Math.pow(omega, 4) + k));
  }

  @Test
  void aLongFoundationActsAsAnInfiniteOne() {
    Solution solution =
        solve(uniform(160, 5).add(new Foundation(n(0), n(160), n(20))).add(force(77, -3)));
    assertClose(deflection(solution, 77), -3.0 / 40);
    assertClose(moment(solution, 77), 3.0 / 4);
  }

  @Test
  void roundsABeamWhoseFractionsWouldExplode() {
    int spans = 10_000;
    Beam.Builder beam = uniform(6 * spans, 7).add(spread(0, 6 * spans, -1, -1));
    IntStream.rangeClosed(0, spans).forEach(i -> beam.add(Support.pin(n(6 * i))));
    Solution solution = solve(beam);
    assertThat(moment(solution, 6).isExact()).isFalse();
    assertClose(moment(solution, 6), -3 * (3 - Math.sqrt(3)));
    assertClose(moment(solution, 3 * spans), -3);
  }
}
