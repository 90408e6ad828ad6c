package org.beamcheck.method.flexibility.newmark;

import java.util.Optional;
import org.beamcheck.beam.Beam;
import org.beamcheck.method.flexibility.statics.FlexibilityMethod;
import org.beamcheck.method.flexibility.statics.MomentDiagram;
import org.beamcheck.method.flexibility.statics.ReleasedBeam;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.domain.Domain;

/**
 * Newmark's procedure, as Dr. Drang presents it ("Simply supported beam: Newmark's method").
 *
 * <p>The table is exact where M/EI is made of straight lines and parabolas, and otherwise its error
 * falls with the fourth power of the segment length. This solver puts a node wherever anything
 * starts or stops, and halves the other segments until the answer settles. Redundants come from one
 * more table each. It takes any beam without a foundation.
 */
public final class Newmark implements FlexibilityMethod {
  static final String NAME = "newmark";
  static final Accuracy ACCURACY = Accuracy.within(1e-4);

  /** Halving divides the error by 16, so the error left is about a fifteenth of the last change. */
  private static final double SETTLED = ACCURACY.tolerance() / 2;

  private static final int FEWEST_SEGMENTS = 4;
  private static final int MOST_SEGMENTS = 1024;
  private static final int MOST_BREAKPOINTS = 300;

  /** M/EI is read afresh at every node of every halving. */
  private static final int SWEEPS = 16;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Accuracy accuracy() {
    return ACCURACY;
  }

  @Override
  public Optional<String> declines(Beam beam) {
    return ReleasedBeam.declines(beam, SWEEPS)
        .or(() -> Domain.atMost(MOST_BREAKPOINTS, beam.breakpoints().size(), "breakpoints"));
  }

  @Override
  public Optional<Solver> truncatedTo(int count, String pieces) {
    return pieces.equals("segments") ? Optional.of(new PlainNewmark(count)) : Optional.empty();
  }

  @Override
  public Solution solve(Beam beam) {
    ReleasedBeam released = new ReleasedBeam(beam);
    MomentDiagram loads = released.underLoads().diagram();
    Solution coarse = Tabulation.of(released, Run.fitted(loads.strips(), FEWEST_SEGMENTS));
    if (loads.strips().stream().allMatch(strip -> Run.isParabolic(strip, loads))) {
      return coarse;
    }
    Sample before = Sample.of(coarse, loads.strips());
    for (int segments = 2 * FEWEST_SEGMENTS; segments <= MOST_SEGMENTS; segments *= 2) {
      Solution fine = Tabulation.of(released, Run.fitted(loads.strips(), segments));
      Sample after = Sample.of(fine, loads.strips());
      if (after.differsFrom(before) <= SETTLED) {
        return fine;
      }
      before = after;
    }
    throw new ArithmeticException(
        "Newmark's table has not settled with " + MOST_SEGMENTS + " segments between breakpoints");
  }
}
