package org.beamcheck.math;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A square system of linear equations, solved in fractions.
 *
 * <p>Rows are sparse and each pivot is taken from the row that ends soonest, so a banded system
 * stays banded whatever the order of its rows. Number the unknowns along the band.
 */
public final class ExactSystem {
  private final List<Equation> equations = new ArrayList<>();

  private static final class Equation {
    final TreeMap<Integer, Rational> terms = new TreeMap<>();
    Rational rightSide = Rational.ZERO;

    void add(int unknown, Rational coefficient) {
      if (terms.merge(unknown, coefficient, Rational::plus).isZero()) {
        terms.remove(unknown);
      }
    }
  }

  public ExactSystem(int size) {
    for (int row = 0; row < size; row++) {
      equations.add(new Equation());
    }
  }

  /** Adds to the coefficient of an unknown in one equation. */
  public void add(int row, int unknown, Rational coefficient) {
    equations.get(row).add(unknown, coefficient);
  }

  public void addRightSide(int row, Rational value) {
    Equation equation = equations.get(row);
    equation.rightSide = equation.rightSide.plus(value);
  }

  /** The unknowns; an {@link ArithmeticException} if singular. Elimination uses the system up. */
  public List<Rational> solve() {
    int size = equations.size();
    List<List<Equation>> startingAt = new ArrayList<>();
    for (int unknown = 0; unknown < size; unknown++) {
      startingAt.add(new ArrayList<>(2));
    }
    equations.forEach(equation -> file(equation, startingAt));
    Equation[] pivots = new Equation[size];
    for (int unknown = 0; unknown < size; unknown++) {
      List<Equation> candidates = startingAt.get(unknown);
      if (candidates.isEmpty()) {
        throw singular();
      }
      candidates.sort(
          Comparator.comparing((Equation e) -> e.terms.lastKey())
              .thenComparing(e -> e.terms.size()));
      pivots[unknown] = normalised(candidates.get(0));
      for (Equation other : candidates.subList(1, candidates.size())) {
        eliminate(pivots[unknown], other);
        file(other, startingAt);
      }
    }
    Rational[] solution = new Rational[size];
    for (int unknown = size - 1; unknown >= 0; unknown--) {
      Rational value = pivots[unknown].rightSide;
      for (Map.Entry<Integer, Rational> term : pivots[unknown].terms.entrySet()) {
        value = value.minus(term.getValue().times(solution[term.getKey()]));
      }
      solution[unknown] = value;
    }
    return List.of(solution);
  }

  private static void file(Equation equation, List<List<Equation>> startingAt) {
    if (equation.terms.isEmpty()) {
      throw singular();
    }
    startingAt.get(equation.terms.firstKey()).add(equation);
  }

  /** Divides by the leading coefficient and leaves that term, now 1, implicit. */
  private static Equation normalised(Equation pivot) {
    Rational scale = pivot.terms.pollFirstEntry().getValue().reciprocal();
    pivot.terms.replaceAll((unknown, coefficient) -> coefficient.times(scale));
    pivot.rightSide = pivot.rightSide.times(scale);
    return pivot;
  }

  private static void eliminate(Equation pivot, Equation other) {
    Rational factor = other.terms.pollFirstEntry().getValue().negate();
    pivot.terms.forEach((unknown, coefficient) -> other.add(unknown, coefficient.times(factor)));
    other.rightSide = other.rightSide.plus(pivot.rightSide.times(factor));
  }

  private static ArithmeticException singular() {
    return new ArithmeticException("the equations are singular");
  }
}
