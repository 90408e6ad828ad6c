package org.beamcheck.method.differential.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamcheck.method.differential.Scalar;

/** Solves the conditions for the constants of integration, eliminating from joint to joint. */
final class Constants {
  /**
   * Refinement makes each equation hold to its own rounding, however stiff a spring or short a
   * stretch, which pivoting alone does not (R. D. Skeel, Mathematics of Computation 35, 1980).
   */
  private static final int REFINEMENTS = 2;

  private final Precision precision;
  private final double[] typicalSizes;

  /** The length and EI are typical ones, which let pivoting compare a slope with a force. */
  Constants(Precision precision, double length, double ei) {
    this.precision = precision;
    typicalSizes = new double[] {length * length / ei, length / ei, 1, 1 / length};
  }

  /** The constants of each stretch, from the equations at each joint. */
  List<State> solve(List<List<Equation>> joints) {
    Scalar[] unknowns = eliminate(joints);
    for (int pass = 0; pass < REFINEMENTS && !precision.isExact(); pass++) {
      Scalar[] corrections = eliminate(residuals(joints, unknowns));
      Arrays.setAll(unknowns, n -> unknowns[n].plus(corrections[n]));
    }
    return IntStream.range(1, joints.size())
        .mapToObj(joint -> State.of(n -> unknowns[State.SIZE * joint + n]))
        .toList();
  }

  private static List<List<Equation>> residuals(List<List<Equation>> joints, Scalar[] unknowns) {
    List<List<Equation>> residuals = new ArrayList<>();
    for (List<Equation> joint : joints) {
      int offset = State.SIZE * residuals.size();
      residuals.add(joint.stream().map(e -> e.withFreeTerm(e.valueAt(unknowns, offset))).toList());
    }
    return residuals;
  }

  /** The unknowns, padded with four zeros beyond each end so that every joint has two sides. */
  private Scalar[] eliminate(List<List<Equation>> joints) {
    Equation[] pivots = new Equation[State.SIZE * joints.size()];
    List<Equation> open = new ArrayList<>(joints.get(0));
    for (int joint = 1; joint < joints.size(); joint++) {
      open.replaceAll(Equation::atNextJoint);
      open.addAll(joints.get(joint));
      for (int n = 0; n < State.SIZE; n++) {
        int column = n;
        Equation pivot = open.remove(bestPivot(open, column));
        open.replaceAll(equation -> equation.eliminating(column, pivot, precision));
        pivots[State.SIZE * joint + column] = pivot;
      }
    }
    Scalar[] unknowns = new Scalar[pivots.length + State.SIZE];
    Arrays.fill(unknowns, Scalar.ZERO);
    for (int n = pivots.length - 1; n >= State.SIZE; n--) {
      int column = n % State.SIZE;
      Scalar rest = pivots[n].valueAt(unknowns, n - column);
      unknowns[n] = precision.checked(rest.dividedBy(pivots[n].term(column)).negate());
    }
    return unknowns;
  }

  private int bestPivot(List<Equation> equations, int column) {
    int best = 0;
    double bestMerit = -1;
    for (int i = 0; i < equations.size(); i++) {
      Equation equation = equations.get(i);
      double merit = equation.term(column).isZero() ? -1 : merit(equation, column);
      if (merit > bestMerit) {
        best = i;
        bestMerit = merit;
      }
    }
    return best;
  }

  /** Exact work is least with the fewest terms; rounding is least where the pivot dominates. */
  private double merit(Equation equation, int column) {
    double total = 0;
    for (int n = column; n < Equation.FREE; n++) {
      total += weight(equation, n);
    }
    return weight(equation, column) / total;
  }

  private double weight(Equation equation, int column) {
    Scalar term = equation.term(column);
    if (term.isZero()) {
      return 0;
    }
    return precision.isExact() ? 1 : term.magnitude() * typicalSizes[column % State.SIZE];
  }
}
