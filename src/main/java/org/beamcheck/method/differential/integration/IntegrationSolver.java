package org.beamcheck.method.differential.integration;

import java.util.List;
import java.util.Optional;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Section;
import org.beamcheck.beam.Trait;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.Station;
import org.beamcheck.solver.Working;
import org.beamcheck.solver.domain.Domain;
import org.beamcheck.solver.domain.Effort;

/**
 * Integrates (EI y'')'' + k y = w region by region, and finds the constants from the boundary and
 * continuity conditions (Hibbeler 12.2 and 12.7).
 *
 * <p>Polynomial loads on stepped EI integrate to polynomials, in fractions. Tapers, sine loads and
 * foundations integrate term by term as power series, in 32 digits. So does a beam so large that
 * its fractions would run to thousands of digits. The cost grows in step with the beam.
 */
public final class IntegrationSolver implements Solver {
  /** A series covers about a radian of a wave, so the waves along a beam set the cost. */
  private static final int MOST_RADIANS = 100_000;

  /** On a taper a series covers a change in EI of about a quarter. */
  private static final int MOST_DOUBLINGS = 20_000;

  @Override
  public String name() {
    return "integration";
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
    return Domain.atMost(
            MOST_RADIANS, (int) Regions.decayLengths(beam), "decay lengths of foundation (beta L)")
        .or(() -> Domain.atMost(MOST_RADIANS, SineLoads.halfWaves(beam), "half waves of sine load"))
        .or(
            () ->
                Domain.atMost(
                    MOST_DOUBLINGS, Effort.doublings(beam), "doublings of EI along tapers"));
  }

  @Override
  public Solution solve(Beam beam) {
    boolean loadIsPolynomial = beam.foundations().isEmpty() && !Trait.SINE_LOAD.isIn(beam);
    if (loadIsPolynomial && !Trait.TAPERED_EI.isIn(beam)) {
      return exactIfAffordable(beam);
    }
    Solution rounded = new ElasticCurve(beam, Regions.of(beam), Precision.ROUNDED);
    return loadIsPolynomial && isDeterminate(beam)
        ? new Determinate(exactIfAffordable(withUniformEi(beam)), rounded)
        : rounded;
  }

  private static Solution exactIfAffordable(Beam beam) {
    List<Region> regions = Regions.of(beam);
    try {
      return new ElasticCurve(beam, regions, Precision.exactFor(regions.size()));
    } catch (Precision.TooManyDigitsException tooLong) {
      return new ElasticCurve(beam, regions, Precision.ROUNDED);
    }
  }

  private static boolean isDeterminate(Beam beam) {
    return Domain.reactions(beam) == 2 + beam.hinges().size();
  }

  private static Beam withUniformEi(Beam beam) {
    List<Section> uniform = List.of(Section.uniform(Rational.ZERO, beam.length(), Rational.ONE));
    return new Beam(
        beam.length(), uniform, beam.supports(), beam.hinges(), List.of(), beam.loads());
  }

  /** The forces in a determinate beam do not depend on EI, so a taper leaves them rational. */
  private record Determinate(Solution forces, Solution shape) implements Solution {
    @Override
    public List<Reaction> reactions() {
      return forces.reactions();
    }

    @Override
    public Real value(Quantity quantity, Station station) {
      boolean isForce = quantity == Quantity.MOMENT || quantity == Quantity.SHEAR;
      return (isForce ? forces : shape).value(quantity, station);
    }

    @Override
    public Working working() {
      return shape.working();
    }
  }
}
