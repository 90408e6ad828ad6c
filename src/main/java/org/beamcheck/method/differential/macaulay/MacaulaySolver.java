package org.beamcheck.method.differential.macaulay;

import java.util.Optional;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Trait;
import org.beamcheck.math.Rational;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.domain.Domain;
import org.beamcheck.solver.domain.Effort;

/**
 * Writes loads and unknown reactions as Macaulay brackets, integrates them term by term, and finds
 * the reactions, C1 and C2 from equilibrium and the boundary conditions (Hibbeler 12.3 and 12.7).
 *
 * <p>Every answer is an exact fraction. Each bracket is felt everywhere to its right, so the work
 * grows faster than the square of the beam's size.
 */
public final class MacaulaySolver implements Solver {
  private static final int MOST_REACTIONS = 100;
  private static final int MOST_LOADS = 300;
  private static final int OPERATIONS_PER_TERM = 6;

  @Override
  public String name() {
    return "macaulay";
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
    return Domain.without(
            beam, Trait.STEPPED_EI, Trait.TAPERED_EI, Trait.FOUNDATION, Trait.SINE_LOAD)
        .or(() -> Domain.atMost(MOST_REACTIONS, Domain.reactions(beam), "unknown reactions"))
        .or(() -> Domain.atMost(MOST_LOADS, beam.loads().size(), "loads"))
        .or(() -> tooManyDigits(new Effort(beam)));
  }

  @Override
  public Solution solve(Beam beam) {
    Rational ei = beam.constantEi().orElseThrow();
    return new Unknowns(beam, ei).solve(Brackets.ofLoads(beam.loads()));
  }

  private static Optional<String> tooManyDigits(Effort effort) {
    return effort.ofExactSolution(OPERATIONS_PER_TERM * effort.termsAtEveryPoint());
  }
}
