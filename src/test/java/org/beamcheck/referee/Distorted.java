package org.beamcheck.referee;

import java.util.List;
import java.util.Optional;
import org.beamcheck.beam.Beam;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.method.Methods;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.Station;

/** A built-in solver with one quantity multiplied by a factor. */
public record Distorted(Solver sound, Quantity spoilt, Rational factor) implements Solver {
  public static Distorted of(String name, Quantity spoilt, String factor) {
    return new Distorted(Methods.named(name).orElseThrow(), spoilt, Rational.parse(factor));
  }

  @Override
  public String name() {
    return "distorted-" + sound.name();
  }

  @Override
  public Accuracy accuracy() {
    return sound.accuracy();
  }

  @Override
  public Optional<String> declines(Beam beam) {
    return sound.declines(beam);
  }

  @Override
  public Solution solve(Beam beam) {
    Solution solution = sound.solve(beam);
    return new Solution() {
      @Override
      public List<Reaction> reactions() {
        return solution.reactions();
      }

      @Override
      public Real value(Quantity quantity, Station station) {
        return solution.value(quantity, station).times(quantity == spoilt ? factor : Rational.ONE);
      }
    };
  }
}
