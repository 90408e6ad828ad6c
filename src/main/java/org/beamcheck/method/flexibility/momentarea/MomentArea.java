package org.beamcheck.method.flexibility.momentarea;

import java.util.Optional;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Trait;
import org.beamcheck.method.flexibility.statics.FlexibilityEquations;
import org.beamcheck.method.flexibility.statics.FlexibilityMethod;
import org.beamcheck.method.flexibility.statics.LoadCase;
import org.beamcheck.method.flexibility.statics.ReleasedBeam;
import org.beamcheck.method.flexibility.statics.RestoredBeam;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.domain.Domain;

/**
 * The moment-area method (Hibbeler, Mechanics of Materials, 12.4 and 12.8; Koerner, Appendix C).
 *
 * <p>One tangent is found from the supports, and every other point is measured from it by the two
 * theorems. Each redundant has an M/EI diagram of its own, and its size is what brings the curve
 * back to its support. The theorems hold only across an unbroken curve, so hinges are declined.
 */
public final class MomentArea implements FlexibilityMethod {
  @Override
  public String name() {
    return "moment-area";
  }

  @Override
  public Optional<String> declines(Beam beam) {
    return Domain.without(beam, Trait.HINGE).or(() -> ReleasedBeam.declines(beam));
  }

  @Override
  public Solution solve(Beam beam) {
    ReleasedBeam released = new ReleasedBeam(beam);
    FlexibilityEquations equations =
        FlexibilityEquations.ofCompatibility(
            released, loadCase -> new Tangents(released, loadCase));
    LoadCase real = equations.restored();
    Tangents tangents = new Tangents(released, real);
    return new RestoredBeam(
        released,
        real,
        tangents,
        working -> {
          equations.describe(working, "Bring the curve back to each redundant support");
          tangents.describe(working);
          new Parts(released, real).describe(working);
        });
  }
}
