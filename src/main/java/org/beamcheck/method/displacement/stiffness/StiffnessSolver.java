package org.beamcheck.method.displacement.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.math.Rational;
import org.beamcheck.method.displacement.stiffness.Mesh.Bay;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.domain.Domain;

/**
 * The direct stiffness method, for every kind of beam, good to 1e-9.
 *
 * <p>Freedoms, signs and steps follow Dr. Drang, "Simply supported beam: finite element method". By
 * default the elements have exact shape functions, so nodes are needed only where the structure
 * changes. Truncated to some number of "elements", it uses Hermite cubics on an even mesh.
 */
public final class StiffnessSolver implements Solver {
  /** A foundation or a sine load costs an element or a piece for each wave. */
  private static final int MAX_WAVES = 100_000;

  private static final int MAX_EVEN_ELEMENTS = 10_000;

  private final OptionalInt evenElements;

  public StiffnessSolver() {
    this(OptionalInt.empty());
  }

  private StiffnessSolver(OptionalInt evenElements) {
    this.evenElements = evenElements;
  }

  @Override
  public String name() {
    return "stiffness";
  }

  @Override
  public String family() {
    return "displacement";
  }

  @Override
  public Accuracy accuracy() {
    return Accuracy.FLOATING_POINT;
  }

  @Override
  public Optional<Solver> truncatedTo(int count, String pieces) {
    if (!pieces.equals("elements")) {
      return Optional.empty();
    }
    if (count < 1 || count > MAX_EVEN_ELEMENTS) {
      throw new IllegalArgumentException(
          "stiffness takes 1 to " + MAX_EVEN_ELEMENTS + " elements, not " + count);
    }
    return Optional.of(new StiffnessSolver(OptionalInt.of(count)));
  }

  @Override
  public Optional<String> declines(Beam beam) {
    double shortestSine = 0;
    int sines = 0;
    for (Load load : beam.loads()) {
      if (load instanceof Load.Sine sine) {
        shortestSine = Math.max(shortestSine, sine.halfWaves());
        sines++;
      }
    }
    return Domain.atMost(
            MAX_WAVES, (int) (sines * shortestSine), "half waves of sine load to follow")
        .or(() -> Domain.atMost(MAX_WAVES, (int) betaLength(beam), "lengths 1/β of foundation"));
  }

  private static double betaLength(Beam beam) {
    double sum = 0;
    for (Bay bay : beam.foundations().isEmpty() ? List.<Bay>of() : Mesh.bays(beam, List.of())) {
      Rational fourth = bay.modulus().times(bay.length().pow(4)).dividedBy(bay.greatestEi());
      sum += Math.sqrt(Math.sqrt(fourth.doubleValue() / 4));
    }
    return sum;
  }

  @Override
  public Solution solve(Beam beam) {
    if (evenElements.isPresent()) {
      return solve(beam, Mesh.even(beam, evenElements.getAsInt()));
    }
    return ContinuousBeam.solve(beam, () -> solve(beam, Mesh.coarsest(beam)).working())
        .orElseGet(() -> solve(beam, Mesh.coarsest(beam)));
  }

  private Solution solve(Beam beam, Mesh mesh) {
    return NodalSolution.of(
        precision -> {
          Loading loading = new Loading(beam, mesh, precision);
          List<Element> elements = new ArrayList<>(mesh.bays().size());
          for (Bay bay : mesh.bays()) {
            elements.add(element(bay, elements.size(), loading, precision));
          }
          return new Assembly(mesh, elements, loading, precision);
        });
  }

  private Element element(Bay bay, int index, Loading loading, Precision precision) {
    if (evenElements.isEmpty()) {
      return new ExactElement(bay.length(), loading.pieces(index, part -> part), precision);
    }
    List<Piece> pieces = loading.pieces(index, HermiteElement::prismatic);
    return new HermiteElement(bay, new ExactElement(bay.length(), pieces, precision), precision);
  }
}
