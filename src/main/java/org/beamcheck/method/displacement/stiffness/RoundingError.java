package org.beamcheck.method.displacement.stiffness;

import java.util.List;
import java.util.SplittableRandom;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.method.displacement.stiffness.Mesh.Bay;
import org.beamcheck.method.displacement.stiffness.Mesh.Node;
import org.beamcheck.solver.Quantity;

/**
 * Estimates what rounding did to a solution.
 *
 * <p>Rounding acts like stray forces at the nodes, each about epsilon times the terms that were
 * added up there. The structure is solved again under such forces, with scattered signs and sizes.
 * Its response is large exactly where a short element, a soft spring or a long lever loses digits.
 */
final class RoundingError {
  /** Five digits inside the promised 1e-9, since the estimate is not a bound. */
  private static final Rational ACCEPTED = Rational.parse("1e-14");

  /** A quantity that is zero throughout has no size to compare with, but for its natural scale. */
  private static final Rational ROOT_OF_VANISHING = Rational.parse("1e-25");

  private static final int SCATTER = 1 << 20;

  private final Assembly assembly;
  private final Precision precision;
  private final State[] errors;

  RoundingError(Assembly assembly, List<Wide[]> movements) {
    this.assembly = assembly;
    precision = assembly.precision();
    errors = new State[movements.size()];
    Wide[] strays = precision.zeros(assembly.freedoms().size());
    SplittableRandom scatter = new SplittableRandom(0);
    for (int element = 0; element < errors.length; element++) {
      errors[element] = localError(element, movements.get(element));
      for (int i = 0; i < Element.FREEDOMS; i++) {
        int to = assembly.destination(element, i);
        if (to != Assembly.HELD) {
          Wide size = i % 2 == 0 ? errors[element].shear() : errors[element].moment();
          Wide share = precision.of(Rational.of(scatter.nextInt(-SCATTER, SCATTER)));
          strays[to] = strays[to].plus(size.times(share).dividedBy(SCATTER));
        }
      }
    }
    Wide[] drift = assembly.solve(strays);
    for (int element = 0; element < errors.length; element++) {
      errors[element] = errors[element].envelope(response(element, drift, 0));
      errors[element] = errors[element].envelope(response(element, drift, 2));
    }
  }

  Wide in(int element, Quantity quantity) {
    return errors[element].get(quantity);
  }

  /** Whether the error is negligible beside the given largest magnitudes. */
  boolean isNegligible(State peaks) {
    State worst = State.all(precision.zero());
    for (State error : errors) {
      worst = worst.envelope(error);
    }
    for (Quantity quantity : Quantity.values()) {
      Wide error = worst.get(quantity);
      if (error.exceeds(peaks.get(quantity).times(precision.of(ACCEPTED)))) {
        Wide root = precision.of(ROOT_OF_VANISHING);
        if (error.exceeds(naturalScale().get(quantity).times(root).times(root))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The error of forming k u - f, and of carrying it along the element. */
  private State localError(int index, Wide[] movements) {
    Element element = assembly.elements().get(index);
    Bay bay = assembly.mesh().bays().get(index);
    Wide gross = element.grossLoad();
    for (int i = 0; i < movements.length; i++) {
      gross = gross.plus(element.stiffness(0, i).times(movements[i]).abs());
    }
    Wide force = gross.times(precision.epsilon());
    return scaleOf(force, precision.of(bay.length()), precision.of(bay.greatestEi()));
  }

  private State response(int index, Wide[] drift, int end) {
    Wide[] moved = precision.zeros(Element.FREEDOMS);
    for (int i = 0; i < moved.length; i++) {
      int to = assembly.destination(index, i);
      moved[i] = to == Assembly.HELD ? moved[i] : drift[to];
    }
    Element element = assembly.elements().get(index);
    return new State(
        moved[end],
        moved[end + 1],
        element.elasticForce(end + 1, moved),
        element.elasticForce(end, moved));
  }

  /** What the loads and support movements would cause in a beam of ordinary proportions. */
  private State naturalScale() {
    List<Bay> bays = assembly.mesh().bays();
    List<Node> nodes = assembly.mesh().nodes();
    Wide length = precision.of(nodes.get(bays.size()).at());
    Wide ei = precision.of(bays.stream().map(Bay::greatestEi).reduce(Rational.ZERO, Rational::max));
    Wide force = precision.zero();
    Wide movement = precision.zero();
    for (Element element : assembly.elements()) {
      force = force.max(element.grossLoad());
    }
    for (int node = 0; node < nodes.size(); node++) {
      Support support = nodes.get(node).support();
      force = force.max(assembly.nodalLoad(node, 0).abs());
      force = force.max(assembly.nodalLoad(node, 1).abs().dividedBy(length));
      movement = movement.max(precision.of(support.settlement().abs()));
      movement = movement.max(precision.of(support.rotation().abs()).times(length));
    }
    if (force.signum() == 0) {
      force = movement.times(ei).dividedBy(length.times(length).times(length));
    }
    return scaleOf(force, length, ei);
  }

  private static State scaleOf(Wide force, Wide length, Wide ei) {
    Wide moment = force.times(length);
    Wide slope = moment.times(length).dividedBy(ei);
    return new State(slope.times(length), slope, moment, force);
  }
}
