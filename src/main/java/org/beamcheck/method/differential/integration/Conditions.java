package org.beamcheck.method.differential.integration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.method.differential.Scalar;
import org.beamcheck.solver.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The boundary and continuity conditions (Hibbeler, Table 12-1): two at each end of the beam, and
 * four wherever stretches meet.
 */
final class Conditions {
  private final Map<Rational, Support> supports = new HashMap<>();
  private final Set<Rational> hinges;
  private final Rational length;
  private final Loading loads;
  private final Precision precision;

  Conditions(Beam beam, Loading loads, Precision precision) {
    beam.supports().forEach(support -> supports.put(support.at(), support));
    hinges = new HashSet<>(beam.hinges());
    length = beam.length();
    this.loads = loads;
    this.precision = precision;
  }

  /** The conditions at x, where a stretch ends unless x is the start of the beam. */
  List<Equation> at(Rational x, @Nullable Stretch ending) {
    Equation nothing = Equation.constant(Scalar.ZERO);
    boolean isEnd = x.equals(length);
    Function<Quantity, Equation> left = q -> ending == null ? nothing : Equation.onLeft(q, ending);
    Function<Quantity, Equation> right = q -> isEnd ? nothing : Equation.onRight(q);
    Function<Quantity, Equation> inside = isEnd ? left : right;
    Function<Quantity, Equation> unbalanced =
        q -> right.apply(q).minus(left.apply(q)).minus(loads.jumpAt(x).get(q));

    // A point with no support is one with springs of no stiffness.
    Support support = supports.getOrDefault(x, Support.spring(x, Rational.ZERO));
    Equation lift = inside.apply(Quantity.DEFLECTION).minus(precision.of(support.settlement()));
    Equation turn = inside.apply(Quantity.SLOPE).minus(precision.of(support.rotation()));
    List<Equation> equations = new ArrayList<>(State.SIZE);
    equations.add(
        support.holdsDeflection()
            ? lift
            : balanced(unbalanced.apply(Quantity.SHEAR), support.k().negate(), lift));
    equations.add(
        support.holdsSlope()
            ? turn
            : balanced(unbalanced.apply(Quantity.MOMENT), support.kr(), turn));
    if (ending != null && !isEnd) {
      equations.add(unbalanced.apply(Quantity.DEFLECTION));
      equations.add(
          hinges.contains(x) ? right.apply(Quantity.MOMENT) : unbalanced.apply(Quantity.SLOPE));
    }
    return equations;
  }

  private Equation balanced(Equation jump, Rational stiffness, Equation movement) {
    return stiffness.isZero() ? jump : jump.minus(movement.times(precision.of(stiffness)));
  }
}
