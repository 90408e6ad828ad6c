package org.beamcheck.method.differential.laplace;

import java.util.Optional;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Trait;
import org.beamcheck.math.Rational;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.domain.Domain;
import org.beamcheck.solver.domain.Effort;

/**
 * Solves EI Y'''' = F(x) by the Laplace transform, in the steps of Koerner's section 4-6.
 *
 * <p>Answers are exact fractions, except under a sine load. Each term of the transform is felt
 * everywhere to its right, so the work grows faster than the square of the beam's size.
 */
public final class LaplaceSolver implements Solver {
  private static final int MOST_REACTIONS = 100;
  private static final int MOST_LOADS = 300;
  private static final int OPERATIONS_PER_TERM = 6;

  /** The inverse of a sine loses three digits for each tenfold in its half waves. */
  private static final int MOST_HALF_WAVES = 100_000;

  @Override
  public String name() {
    return "laplace";
  }

  @Override
  public String family() {
    return "differential";
  }

  @Override
  public Accuracy accuracy() {
    return Accuracy.EXACT;
  }

  @Override
  public Optional<String> declines(Beam beam) {
    int halfWaves =
        beam.loads(Load.Sine.class).stream().mapToInt(Load.Sine::halfWaves).max().orElse(0);
    return Domain.without(beam, Trait.STEPPED_EI, Trait.TAPERED_EI, Trait.FOUNDATION)
        .or(() -> Domain.atMost(MOST_REACTIONS, Domain.reactions(beam), "unknown reactions"))
        .or(() -> Domain.atMost(MOST_LOADS, beam.loads().size(), "loads"))
        .or(() -> tooManyDigits(new Effort(beam)))
        .or(() -> Domain.atMost(MOST_HALF_WAVES, halfWaves, "half waves in a sine load"));
  }

  @Override
  public Solution solve(Beam beam) {
    Rational ei = beam.constantEi().orElseThrow();
    Transform loads = LoadFunction.transform(beam.loads(), beam.length());
    return new LaplaceCurve(beam, ei, loads, Unknown.evaluate(beam, ei, loads));
  }

  private static Optional<String> tooManyDigits(Effort effort) {
    return effort.ofExactSolution(OPERATIONS_PER_TERM * effort.termsAtEveryPoint());
  }
}
