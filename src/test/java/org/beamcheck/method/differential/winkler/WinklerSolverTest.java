package org.beamcheck.method.differential.winkler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamcheck.method.differential.Examples.assertClose;
import static org.beamcheck.method.differential.Examples.deflection;
import static org.beamcheck.method.differential.Examples.force;
import static org.beamcheck.method.differential.Examples.n;
import static org.beamcheck.method.differential.Examples.simpleSpan;
import static org.beamcheck.method.differential.Examples.solver;
import static org.beamcheck.method.differential.Examples.spread;
import static org.beamcheck.method.differential.Examples.term;
import static org.beamcheck.method.differential.Examples.uniform;

import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Foundation;
import org.beamcheck.beam.Support;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WinklerSolverTest {
  /** EI = 5 and k = 320, so beta = 2. */
  private static Beam.Builder founded(Object length) {
    return uniform(length, 5).add(new Foundation(n(0), n(length), n(320)));
  }

  private static Solution solve(Beam.Builder beam) {
    return solver("winkler").solve(beam.build());
  }

  @Test
  void givesChyusInfiniteBeamUnderAForce() {
    Solution solution = solve(founded(80).add(force(40, -7)));
    double wave = Math.exp(-0.6) * (Math.cos(0.6) + Math.sin(0.6));
    assertClose(deflection(solution, 40.3), -7 * wave / (8 * 8 * 5));
    assertClose(term(solution, "infiniteY", 39.7), -7 * wave / (8 * 8 * 5));
    assertClose(term(solution, "infiniteM", 40), 7.0 / 8);
    assertClose(term(solution, "beta"), 2);
    assertClose(term(solution, "betaL"), 160);
  }

  @Test
  void givesChyusInfiniteBeamInsideAUniformLoad() {
    Solution solution = solve(founded(80).add(spread(39, 40.5, -7, -7)));
    double ends = Math.exp(-2) * Math.cos(2) + Math.exp(-1) * Math.cos(1);
    assertClose(deflection(solution, 40), -7 * (2 - ends) / (2 * 320));
  }

  @Test
  void givesChyusReactionAtThePinnedEndOfALongBeam() {
    Solution solution = solve(founded(80).add(Support.pin(n(0))).add(spread(0, 80, -7, -7)));
    assertClose(solution.reactions().get(0).force(), 7.0 / 4);
  }

  @Test
  void freesAnEndWithAWave() {
    // The free end sinks 2 P beta / k; the infinite beam supplies a quarter of that.
    Solution solution = solve(founded(80).add(force(0, -7)));
    assertClose(term(solution, "A"), -0.75 * 28 / 320);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.5, 3, 160})
  void bendsAFreeBeamOfAnyLength(double betaL) {
    Solution solution = solve(founded(betaL / 2).add(force(betaL / 4, -7)));
    double shape = (Math.cosh(betaL) + Math.cos(betaL) + 2) / (Math.sinh(betaL) + Math.sin(betaL));
    assertClose(deflection(solution, betaL / 4), -7.0 / 320 * shape);
  }

  @Test
  void declinesWhereItsSolutionsDoNotHold() {
    Solver winkler = solver("winkler");
    Beam.Builder span = simpleSpan(2, 1);
    assertThat(winkler.declines(span.build())).contains("the beam has no foundation");
    assertThat(winkler.declines(span.add(new Foundation(n(0), n(1), n(3))).build()))
        .contains("the foundation is not the same under the whole beam");
    assertThat(winkler.declines(span.add(new Foundation(n(1), n(2), n(3))).build())).isEmpty();
    assertThat(winkler.declines(founded("1e-4").build()).orElseThrow()).contains("below 0.001");
    Beam crowded = founded(1).add(Support.pin(n(0))).add(Support.pin(n("1e-7"))).build();
    assertThat(winkler.declines(crowded).orElseThrow()).contains("closer than");
  }
}
