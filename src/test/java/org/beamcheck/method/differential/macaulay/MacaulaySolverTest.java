package org.beamcheck.method.differential.macaulay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beamcheck.method.differential.Examples.couple;
import static org.beamcheck.method.differential.Examples.deflection;
import static org.beamcheck.method.differential.Examples.force;
import static org.beamcheck.method.differential.Examples.n;
import static org.beamcheck.method.differential.Examples.simpleSpan;
import static org.beamcheck.method.differential.Examples.solver;
import static org.beamcheck.method.differential.Examples.spread;
import static org.beamcheck.method.differential.Examples.term;
import static org.beamcheck.method.differential.Examples.uniform;

import java.util.stream.IntStream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Support;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.junit.jupiter.api.Test;

class MacaulaySolverTest {
  private static Solution solve(Beam.Builder beam) {
    return solver("macaulay").solve(beam.build());
  }

  @Test
  void givesTheConstantsOfHibbelersExample5() {
    Solution solution =
        solve(
            uniform(30, 7)
                .add(Support.pin(n(10)))
                .add(Support.roller(n(30)))
                .add(force(0, -8))
                .add(couple(30, -120)));
    assertThat(term(solution, "C1").doubleValue()).isCloseTo(1333, within(0.5));
    assertThat(term(solution, "C2")).isEqualTo(n(-12_000));
    assertThat(solution.working().steps().get(1).rows().get(4))
        .containsExactly("EI y", "-4/3 <x - 0>^3 + 1 <x - 10>^3 + C1 x + C2");
  }

  @Test
  void givesTheBracketsOfHibbelersExample6() {
    Solution solution =
        solve(
            uniform(9, 7)
                .add(Support.fixed(n(0)))
                .add(spread(0, 5, -8, -8))
                .add(couple(5, -50))
                .add(force(9, -12)));
    assertThat(term(solution, "loadBracket", 0, -1)).isEqualTo(n(52));
    assertThat(term(solution, "loadBracket", 0, -2)).isEqualTo(n(-258));
    assertThat(term(solution, "shearBracket", 5, -1)).isEqualTo(n(50));
    assertThat(term(solution, "momentBracket", 5, 2)).isEqualTo(n(4));
    assertThat(term(solution, "slopeBracket", 5, 3)).isEqualTo(n("4/3"));
    assertThat(term(solution, "curveBracket", 0, 3)).isEqualTo(n("26/3"));
    assertThat(solution.reactions()).containsExactly(new Reaction(n(0), n(52), n(258)));
  }

  @Test
  void sharesAForceOnAHingeBetweenTwoCantilevers() {
    Solution solution =
        solve(
            uniform(3, 5)
                .add(Support.fixed(n(0)))
                .add(Support.fixed(n(3)))
                .hinge(n(1))
                .add(force(1, -9)));
    // The tip stiffnesses are 3 EI / 1^3 and 3 EI / 2^3.
    assertThat(deflection(solution, 1)).isEqualTo(n("-8/15"));
  }

  @Test
  void declinesWhatOneExpressionCannotHold() {
    Beam sine = simpleSpan(1, 1).add(new Load.Sine(n(1), 1)).build();
    assertThat(solver("macaulay").declines(sine)).contains("the beam has a sine load");
    Beam.Builder large = uniform(200, 1);
    IntStream.rangeClosed(0, 200).forEach(x -> large.add(Support.pin(n(x))));
    assertThat(solver("macaulay").declines(large.build()))
        .contains("the beam has 201 unknown reactions; this method takes 100");
  }
}
