package org.beamcheck.method.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beamcheck.math.Rational.ZERO;
import static org.beamcheck.math.Rational.of;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Section;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.method.Methods;
import org.beamcheck.referee.Readings;
import org.beamcheck.referee.Scales;
import org.beamcheck.referee.Stations;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.Station;

/** The beams of Ruffner's bulletin, in pounds and inches, and ways to read a solution. */
final class Bulletin {
  static final Rational L = of(120);
  static final Rational EI = of(180_000_000);

  private Bulletin() {}

  static Beam.Builder simpleSpan() {
    return Beam.uniform(L, EI).add(Support.pin(ZERO)).add(Support.roller(L));
  }

  static Beam example3() {
    return withThreeLoads(simpleSpan())
        .add(new Load.Couple(ZERO, of(-24_000)))
        .add(new Load.Couple(L, of(12_000)))
        .build();
  }

  static Beam example11() {
    return tapered().add(Support.pin(ZERO)).add(Support.roller(L)).build();
  }

  static Beam example12() {
    return tapered()
        .add(Support.fixed(ZERO))
        .add(Support.roller(of(60)))
        .add(Support.roller(L))
        .build();
  }

  private static Beam.Builder tapered() {
    return withThreeLoads(
        Beam.ofLength(L)
            .add(new Section(ZERO, of(60), of(60_000_000), of(300_000_000)))
            .add(new Section(of(60), L, of(300_000_000), of(60_000_000))));
  }

  private static Beam.Builder withThreeLoads(Beam.Builder beam) {
    return beam.add(new Load.Force(of(30), of(-500)))
        .add(new Load.Force(of(60), of(-1000)))
        .add(new Load.Force(of(90), of(-1500)));
  }

  static double at(Solution solution, Quantity quantity, long x) {
    return solution.value(quantity, Station.rightOf(of(x))).doubleValue();
  }

  static double term(Solution solution, String name, long... arguments) {
    List<Rational> values = Arrays.stream(arguments).mapToObj(Rational::of).toList();
    return solution.working().terms().get(name).function().apply(values).doubleValue();
  }

  /** The power of the series' length at which its largest error falls, against the referee. */
  static double order(Beam beam, Quantity quantity, Solver coarse, Solver twiceAsFine) {
    Solution exact = Methods.named("integration").orElseThrow().solve(beam);
    return Math.log(
            error(coarse.solve(beam), exact, quantity)
                / error(twiceAsFine.solve(beam), exact, quantity))
        / Math.log(2);
  }

  private static double error(Solution found, Solution exact, Quantity quantity) {
    return IntStream.rangeClosed(0, 120)
        .mapToDouble(x -> Math.abs(at(found, quantity, x) - at(exact, quantity, x)))
        .max()
        .orElseThrow();
  }

  /** Holds a solver to its declared accuracy, at the referee's stations and on the reactions. */
  static void assertAccurate(Solver solver, Beam beam) {
    Solution found = solver.solve(beam);
    Solution exact = Methods.named("integration").orElseThrow().solve(beam);
    List<Station> stations = Stations.of(beam);
    Scales scales = Scales.of(beam, Readings.of(exact, stations));
    double tolerance = solver.accuracy().tolerance();
    for (Quantity quantity : Quantity.values()) {
      for (Station station : stations) {
        assertThat(
                found.value(quantity, station).minus(exact.value(quantity, station)).doubleValue())
            .as("%s at %s", quantity, station)
            .isCloseTo(0, within(tolerance * scales.of(quantity)));
      }
    }
    for (int i = 0; i < beam.supports().size(); i++) {
      Reaction reaction = found.reactions().get(i);
      assertThat(reaction.force().minus(exact.reactions().get(i).force()).doubleValue())
          .isCloseTo(0, within(tolerance * scales.reactionForce()));
      assertThat(reaction.moment().minus(exact.reactions().get(i).moment()).doubleValue())
          .isCloseTo(0, within(tolerance * scales.reactionMoment()));
    }
  }
}
