package org.beamcheck.method.flexibility.unitload;

import java.util.Optional;
import org.beamcheck.beam.Beam;
import org.beamcheck.method.flexibility.statics.FlexibilityEquations;
import org.beamcheck.method.flexibility.statics.FlexibilityMethod;
import org.beamcheck.method.flexibility.statics.LoadCase;
import org.beamcheck.method.flexibility.statics.ReleasedBeam;
import org.beamcheck.method.flexibility.statics.RestoredBeam;
import org.beamcheck.solver.Solution;

/**
 * The dummy unit load method (Dr. Drang, "Simply supported beam: dummy unit load method").
 *
 * <p>A displacement is the integral of m M / EI, where m is the moment that a unit load at that
 * point causes. The dummy beam need only be in equilibrium, so the released beam serves. The same
 * integral gives the flexibility coefficients that fix the redundants. It takes any beam without a
 * foundation.
 */
public final class UnitLoad implements FlexibilityMethod {
  @Override
  public String name() {
    return "unit-load";
  }

  @Override
  public Optional<String> declines(Beam beam) {
    return ReleasedBeam.declines(beam);
  }

  @Override
  public Solution solve(Beam beam) {
    ReleasedBeam released = new ReleasedBeam(beam);
    FlexibilityEquations equations =
        FlexibilityEquations.ofCompatibility(
            released, loadCase -> new VirtualWork(released, loadCase));
    LoadCase real = equations.restored();
    VirtualWork work = new VirtualWork(released, real);
    return new RestoredBeam(
        released,
        real,
        work,
        working -> {
          equations.describe(working, "Close the gap at each redundant, measured by a unit load");
          work.describe(working);
        });
  }
}
