package org.beamcheck.method.displacement.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.method.displacement.stiffness.Mesh.Bay;
import org.beamcheck.method.displacement.stiffness.Mesh.Node;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Station;
import org.beamcheck.solver.Working;

/** The solution of K U = F, with the curves and reactions that follow from it. */
final class NodalSolution implements Solution {
  /** Far beyond what any beam within the limits on input needs. */
  private static final int MAX_BITS = 1 << 16;

  /** A value within this many bits of its rounding error is given as zero. */
  private static final int NOISE_BITS = 4;

  private final Assembly assembly;
  private final Wide[] unknowns;
  private final List<Wide[]> movements = new ArrayList<>();
  private final List<Element.Shape> shapes = new ArrayList<>();
  private final RoundingError error;

  private NodalSolution(Assembly assembly) {
    this.assembly = assembly;
    Wide[] solved = assembly.solve(assembly.loads());
    unknowns = solved;
    State peaks = State.all(assembly.precision().zero());
    for (int element = 0; element < assembly.elements().size(); element++) {
      movements.add(assembly.movements(element, unknown -> solved[unknown]));
      shapes.add(assembly.elements().get(element).shape(movements.get(element)));
      peaks = peaks.envelope(shapes.get(element).peaks());
    }
    error = new RoundingError(assembly, movements);
    if (!error.isNegligible(peaks)) {
      throw new TooFewDigitsException("rounding is not negligible");
    }
  }

  /** Assembles and solves, with twice the digits each time, until enough of them survive. */
  static NodalSolution of(Function<Precision, Assembly> assemble) {
    for (Precision precision = Precision.DOUBLE_DOUBLE; ; precision = precision.doubled()) {
      try {
        return new NodalSolution(assemble.apply(precision));
      } catch (TooFewDigitsException e) {
        if (precision.bits() > MAX_BITS) {
          throw new IllegalStateException(
              "K U = F is unsolved at " + precision.bits() + " bits", e);
        }
      }
    }
  }

  @Override
  public Real value(Quantity quantity, Station station) {
    int element = Mesh.locate(assembly.mesh().bays(), Bay::from, station);
    return denoised(shapes.get(element).value(quantity, station), error.in(element, quantity));
  }

  @Override
  public List<Reaction> reactions() {
    List<Reaction> reactions = new ArrayList<>();
    List<Node> nodes = assembly.mesh().nodes();
    for (int node = 0; node < nodes.size(); node++) {
      Support support = nodes.get(node).support();
      if (nodes.get(node).supported()) {
        reactions.add(
            new Reaction(
                support.at(),
                support.holdsDeflection()
                    ? imbalance(node, 0)
                    : springForce(node, 0, support.k(), support.settlement()),
                support.holdsSlope()
                    ? imbalance(node, 1)
                    : springForce(node, 1, support.kr(), support.rotation())));
      }
    }
    return List.copyOf(reactions);
  }

  @Override
  public Working working() {
    return new StiffnessWorking(assembly, unknowns).build();
  }

  /** What the node needs from its support to be in equilibrium. */
  private Real imbalance(int node, int direction) {
    Wide sum = assembly.nodalLoad(node, direction).negate();
    Wide noise = assembly.precision().zero();
    for (int index = Math.max(0, node - 1); index <= Math.min(node, shapes.size() - 1); index++) {
      int row = index < node ? direction + 2 : direction;
      sum = sum.plus(assembly.elements().get(index).endForce(row, movements.get(index)));
      noise = noise.max(error.in(index, direction == 0 ? Quantity.SHEAR : Quantity.MOMENT));
    }
    return denoised(sum, noise);
  }

  /** A soft spring's force is best had from its stretch, and a stiff one's from equilibrium. */
  private Real springForce(int node, int direction, Rational spring, Rational baseMovement) {
    int element = Math.min(node, shapes.size() - 1);
    Wide k = assembly.precision().of(spring);
    Wide noise = k.times(error.in(element, direction == 0 ? Quantity.DEFLECTION : Quantity.SLOPE));
    if (noise.exceeds(error.in(element, direction == 0 ? Quantity.SHEAR : Quantity.MOMENT))) {
      return imbalance(node, direction);
    }
    Wide movement = movements.get(element)[element < node ? direction + 2 : direction];
    return denoised(k.times(assembly.precision().of(baseMovement).minus(movement)), noise);
  }

  private static Real denoised(Wide value, Wide noise) {
    return Real.of(value.exponent() > noise.exponent() + NOISE_BITS ? value.doubleValue() : 0);
  }
}
