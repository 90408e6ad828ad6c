package org.beamcheck.method.differential.integration;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.beamcheck.method.differential.Scalar;
import org.beamcheck.solver.Quantity;

/**
 * A linear expression that must vanish, in the constants of the stretches on the two sides of a
 * joint: four for the left, four for the right, then a term free of both.
 */
final class Equation {
  static final int FREE = 2 * State.SIZE;

  private final Scalar[] terms = new Scalar[FREE + 1];

  private Equation(IntFunction<Scalar> term) {
    Arrays.setAll(terms, term);
  }

  private static int column(Quantity constant) {
    return switch (constant) {
      case DEFLECTION -> 0;
      case SLOPE -> 1;
      case MOMENT -> 2;
      case SHEAR -> 3;
    };
  }

  static Equation constant(Scalar value) {
    return new Equation(n -> n == FREE ? value : Scalar.ZERO);
  }

  /** A quantity at the start of the right-hand stretch, which is one of its constants. */
  static Equation onRight(Quantity quantity) {
    int column = State.SIZE + column(quantity);
    return new Equation(n -> n == column ? Scalar.ONE : Scalar.ZERO);
  }

  /** A quantity at the end of the left-hand stretch. */
  static Equation onLeft(Quantity quantity, Stretch stretch) {
    Equation equation = constant(stretch.fromLoads().get(quantity));
    for (int n = 0; n < State.SIZE; n++) {
      equation.terms[n] = stretch.perConstant().get(n).get(quantity);
    }
    return equation;
  }

  Scalar term(int column) {
    return terms[column];
  }

  Equation minus(Equation other) {
    return new Equation(n -> terms[n].minus(other.terms[n]));
  }

  Equation minus(Scalar value) {
    return withFreeTerm(terms[FREE].minus(value));
  }

  Equation times(Scalar factor) {
    return new Equation(n -> terms[n].times(factor));
  }

  Equation withFreeTerm(Scalar value) {
    return new Equation(n -> n == FREE ? value : terms[n]);
  }

  /** This equation without one unknown, by a pivot that holds no earlier one. */
  Equation eliminating(int column, Equation pivot, Precision precision) {
    if (terms[column].isZero()) {
      return this;
    }
    Scalar factor = terms[column].dividedBy(pivot.terms[column]);
    return new Equation(
        n ->
            n <= column
                ? Scalar.ZERO
                : precision.checked(terms[n].minus(pivot.terms[n].times(factor))));
  }

  /** An equation in the right-hand constants alone, as the next joint sees it. */
  Equation atNextJoint() {
    return new Equation(
        n -> n == FREE ? terms[n] : n < State.SIZE ? terms[n + State.SIZE] : Scalar.ZERO);
  }

  /** The expression's value for the eight unknowns that begin at an offset. */
  Scalar valueAt(Scalar[] unknowns, int offset) {
    Scalar sum = terms[FREE];
    for (int n = 0; n < FREE; n++) {
      if (!terms[n].isZero()) {
        sum = sum.plus(terms[n].times(unknowns[offset + n]));
      }
    }
    return sum;
  }
}
