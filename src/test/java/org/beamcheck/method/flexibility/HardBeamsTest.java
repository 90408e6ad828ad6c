package org.beamcheck.method.flexibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamcheck.method.flexibility.Beams.couple;
import static org.beamcheck.method.flexibility.Beams.fixed;
import static org.beamcheck.method.flexibility.Beams.force;
import static org.beamcheck.method.flexibility.Beams.linear;
import static org.beamcheck.method.flexibility.Beams.on;
import static org.beamcheck.method.flexibility.Beams.q;
import static org.beamcheck.method.flexibility.Beams.solver;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Section;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.method.Methods;
import org.beamcheck.referee.Agreement;
import org.beamcheck.referee.Readings;
import org.beamcheck.referee.Scales;
import org.beamcheck.referee.Stations;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.Station;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The whole family against another, on beams whose flexibility equations are nearly singular. */
class HardBeamsTest {
  private static Beam.Builder tapered(Object startEi, Object endEi) {
    return Beam.ofLength(q(10)).add(new Section(q(0), q(10), q(startEi), q(endEi)));
  }

  private static Named<Beam> loaded(String name, Beam.Builder beam) {
    return Named.of(
        name, beam.add(linear(1, 10, -3, 2)).add(couple(0, 4)).add(force(10, -5)).build());
  }

  static Stream<Named<Beam>> beams() {
    Load sine = new Load.Sine(q(-2), 3);
    Object[] fifty = IntStream.range(0, 50).mapToObj(i -> Rational.of(i, 5)).toArray();
    return Stream.of(
        loaded("supports almost touching", on(10, 7, 0, 4, "4.0001", "4.0002", "9.9999").add(sine)),
        loaded("clamps almost touching", on(10, 7, 0).add(fixed(5)).add(fixed("5.0001"))),
        loaded("a steep taper", tapered(1, "1e6").add(fixed(0)).add(fixed(9)).add(sine)),
        loaded(
            "springs far apart in stiffness",
            tapered(3, 2)
                .add(Support.spring(q(0), q("1e-9")))
                .add(Support.spring(q(3), q("1e16")).withKr(q("1e16")))
                .add(Support.spring(q(8), q("1e16")).withSettlement(q("0.01")))
                .add(Support.spring(q(10), q("1e-6")))),
        loaded(
            "a very short link",
            on(10, 7, 8).add(fixed(0)).add(Support.guided(q(10))).hinge(q(4)).hinge(q("4.0001"))),
        loaded("too many redundants for fractions", on(10, 7, fifty)),
        Named.of(
            "a load that goes straight into a redundant",
            tapered(1, 9).add(fixed(0)).add(fixed(7)).add(force(7, -1)).build()),
        Named.of(
            "no shear anywhere",
            tapered(1, 9).add(fixed(0)).add(Support.guided(q(10))).add(couple(4, 1)).build()));
  }

  @ParameterizedTest
  @MethodSource("beams")
  void everyMethodKeepsItsPromise(Beam beam) {
    List<Station> stations = Stations.of(beam);
    Readings expected = Readings.of(solver("integration").solve(beam), stations);
    List<Solver> family =
        Methods.all().stream()
            .filter(solver -> solver.family().equals("flexibility"))
            .filter(solver -> solver.declines(beam).isEmpty())
            .toList();
    assertThat(family).hasSizeGreaterThanOrEqualTo(4);
    for (Solver solver : family) {
      Solution solution = solver.solve(beam);
      Agreement agreement =
          Agreement.of(expected, Readings.of(solution, stations), Scales.of(beam, expected));
      assertThat(agreement.beyond(solver.accuracy())).as(solver.name()).isEmpty();
      assertThat(solution.working().steps()).as(solver.name()).hasSizeGreaterThan(1);
    }
  }
}
