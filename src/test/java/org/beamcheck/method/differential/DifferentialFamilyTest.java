package org.beamcheck.method.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamcheck.method.differential.Examples.force;
import static org.beamcheck.method.differential.Examples.n;
import static org.beamcheck.method.differential.Examples.simpleSpan;
import static org.beamcheck.method.differential.Examples.solver;
import static org.beamcheck.method.differential.Examples.spread;
import static org.beamcheck.method.differential.Examples.uniform;

import java.util.List;
import java.util.stream.Stream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Foundation;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Section;
import org.beamcheck.beam.Support;
import org.beamcheck.conformance.beams.RandomBeams;
import org.beamcheck.math.Polynomial;
import org.beamcheck.math.Rational;
import org.beamcheck.referee.Agreement;
import org.beamcheck.referee.Readings;
import org.beamcheck.referee.Scales;
import org.beamcheck.referee.Stations;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Station;
import org.beamcheck.solver.Working;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The family against the stiffness method, on random beams and on badly conditioned ones. */
class DifferentialFamilyTest {
  private static final double TOLERANCE = 1e-11;
  private static final List<String> FAMILY =
      List.of("integration", "macaulay", "laplace", "winkler");

  @ParameterizedTest
  @ValueSource(strings = {"integration", "macaulay", "laplace", "winkler"})
  void agreesWithAnotherFamilyOnRandomBeams(String name) {
    List<Beam> beams =
        RandomBeams.first(3, 3000)
            .filter(beam -> !beam.isMechanism() && solver(name).declines(beam).isEmpty())
            .limit(60)
            .toList();
    assertThat(beams).hasSize(60);
    beams.forEach(beam -> assertAgrees(name, beam));
  }

  @ParameterizedTest
  @MethodSource("hardBeams")
  void keepsItsDigitsOnAHardBeam(Beam beam) {
    assertThat(solver("integration").declines(beam)).isEmpty();
    FAMILY.stream()
        .filter(name -> solver(name).declines(beam).isEmpty())
        .forEach(name -> assertAgrees(name, beam));
  }

  static Stream<Beam> hardBeams() {
    Load sine = new Load.Sine(n(1), 3);
    Foundation bed = new Foundation(n(0), n(1), n(100));
    Polynomial steep = Polynomial.of(n(1));
    for (int root = 1; root <= 20; root++) {
      steep = steep.times(Polynomial.of(Rational.of(-root, 21), n(1)).times(n(6)));
    }
    return Stream.of(
            uniform(1, 1)
                .add(Support.spring(n(0), n("1e16")).withKr(n("1e16")))
                .add(Support.spring(n(0.7), n("1e-9")))
                .add(sine),
            uniform(1, 1)
                .add(Support.pin(n("1e-5")))
                .add(Support.pin(n("2e-5")))
                .add(bed)
                .add(force(0, 5))
                .add(sine),
            simpleSpan(1, 1).add(bed).add(new Load.Curved(n(0), n(1), steep)),
            simpleSpan(1, 1)
                .add(bed)
                .add(new Load.Curved(n(0.5), n(0.500001), steep.stretched(n("1e6")))),
            uniform(1, 1).add(new Foundation(n(0), n(1), n("4.1e-12"))).add(force(0.4, 1)),
            uniform("1e-6", "1e15")
                .add(Support.fixed(n(0)))
                .add(Support.guided(n("1e-6")).withRotation(n("1e-30")))
                .add(sine),
            Beam.ofLength(n(1))
                .add(new Section(n(0), n(1), n("1e6"), n(1)))
                .add(new Foundation(n(0.3), n(1), n("1e10")))
                .add(Support.fixed(n(0)))
                .hinge(n(0.2))
                .add(spread(0, 1, 1, -2)))
        .map(Beam.Builder::build);
  }

  @Test
  void everyWorkingHasStepsAndTermsThatAnExpressionCanName() {
    Beam plain = simpleSpan(4, 3).add(force(1, -2)).build();
    Beam founded = simpleSpan(4, 3).add(new Foundation(n(0), n(4), n(1))).add(force(1, -2)).build();
    for (String name : FAMILY) {
      Working working = solver(name).solve(name.equals("winkler") ? founded : plain).working();
      assertThat(working.steps()).isNotEmpty();
      assertThat(working.terms().keySet())
          .isNotEmpty()
          .allMatch(term -> term.matches("[A-Za-z]\\w*"))
          .doesNotContain("deflection", "slope", "moment", "shear", "reaction");
    }
  }

  private static void assertAgrees(String name, Beam beam) {
    List<Station> stations = Stations.of(beam);
    Readings expected = Readings.of(solver("stiffness").solve(beam), stations);
    Readings found = Readings.of(solver(name).solve(beam), stations);
    Agreement agreement = Agreement.of(expected, found, Scales.of(beam, expected));
    assertThat(agreement.beyond(Accuracy.within(TOLERANCE))).as("%s on %s", name, beam).isEmpty();
  }
}
