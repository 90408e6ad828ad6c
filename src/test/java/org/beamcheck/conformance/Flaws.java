package org.beamcheck.conformance;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.method.Methods;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.Station;

/** Makes faulty solvers by putting one flaw around a sound one. */
public final class Flaws {
  public static final Solver SOUND = Methods.named("stiffness").orElseThrow();

  private Flaws() {}

  /** How a flawed solver reads a quantity, given the sound solution. */
  public interface Reading {
    double of(Beam beam, Solution sound, Quantity quantity, Station station);
  }

  /** A solver of the default accuracy that answers as the function does. */
  public static Solver solver(Function<Beam, Solution> solve) {
    return new Solver() {
      @Override
      public String name() {
        return "flawed";
      }

      @Override
      public Solution solve(Beam beam) {
        return solve.apply(beam);
      }
    };
  }

  /** Solves another beam than it was given, except that it knows a mechanism. */
  public static Solver misreading(UnaryOperator<Beam> misread) {
    return solver(beam -> SOUND.solve(beam.isMechanism() ? beam : misread.apply(beam)));
  }

  public static Solver loads(BiFunction<Beam, Load, Load> change) {
    return misreading(b -> b.withLoads(b.loads().stream().map(l -> change.apply(b, l)).toList()));
  }

  public static Solver weighting(BiPredicate<Beam, Load> chosen, String factor) {
    return loads((b, load) -> chosen.test(b, load) ? load.times(Rational.parse(factor)) : load);
  }

  public static Solver supports(UnaryOperator<Support> change) {
    return misreading(beam -> beam.withSupports(beam.supports().stream().map(change).toList()));
  }

  public static Solver reading(Reading reading) {
    return answering(reading, (beam, reaction) -> reaction);
  }

  public static Solver scaling(Quantity scaled, double factor) {
    return reading((b, sound, q, at) -> value(sound, q, at) * (q == scaled ? factor : 1));
  }

  public static Solver reactions(BiFunction<Beam, Reaction, Reaction> change) {
    return answering((b, sound, q, at) -> value(sound, q, at), change);
  }

  public static double value(Solution solution, Quantity quantity, Station station) {
    return solution.value(quantity, station).doubleValue();
  }

  private static Solver answering(Reading reading, BiFunction<Beam, Reaction, Reaction> change) {
    return solver(
        beam -> {
          Solution sound = SOUND.solve(beam);
          return new Solution() {
            @Override
            public List<Reaction> reactions() {
              return sound.reactions().stream().map(r -> change.apply(beam, r)).toList();
            }

            @Override
            public Real value(Quantity quantity, Station station) {
              return Real.of(reading.of(beam, sound, quantity, station));
            }
          };
        });
  }
}
