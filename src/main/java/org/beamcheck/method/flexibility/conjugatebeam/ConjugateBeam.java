package org.beamcheck.method.flexibility.conjugatebeam;

import java.util.Optional;
import org.beamcheck.beam.Beam;
import org.beamcheck.method.flexibility.statics.FlexibilityMethod;
import org.beamcheck.method.flexibility.statics.ReleasedBeam;
import org.beamcheck.method.flexibility.statics.RestoredBeam;
import org.beamcheck.solver.Solution;

/**
 * The conjugate beam method (Chyu, Elastic Beam Calculations Handbook, chapters 2 and 5).
 *
 * <p>Each restraint of the real beam is a release in the conjugate, and each real hinge or free end
 * is a support. An indeterminate beam therefore has an unstable conjugate, which stands only if its
 * load balances itself: that condition gives the redundants. It takes any beam without a
 * foundation.
 */
public final class ConjugateBeam implements FlexibilityMethod {
  @Override
  public String name() {
    return "conjugate-beam";
  }

  @Override
  public Optional<String> declines(Beam beam) {
    return ReleasedBeam.declines(beam);
  }

  @Override
  public Solution solve(Beam beam) {
    ReleasedBeam released = new ReleasedBeam(beam);
    Conjugate conjugate = new Conjugate(released);
    return new RestoredBeam(
        released,
        conjugate.real(),
        conjugate,
        working -> new ConjugateWorking(released, conjugate).describe(working));
  }
}
