package org.beamcheck.method.flexibility.threemoment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.method.flexibility.statics.Amount;
import org.beamcheck.method.flexibility.statics.Equations;
import org.beamcheck.method.flexibility.statics.Notation;
import org.beamcheck.method.flexibility.statics.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The three-moment equations and their solution.
 *
 * <p>Spans on either side of a pin share one moment. A fixed support parts them: each side has its
 * own moment, and an equation in which the wall stands for a span of no length.
 */
final class SupportMoments {
  /** A fraction gains digits with every span, so beyond this many the equations are rounded. */
  static final int MOST_EXACT_SPANS = 100;

  /** The equation of one moment: coefficients of the one before, itself and the one after. */
  record Equation(Rational at, Amount before, Amount own, Amount after, Amount rightSide) {
    List<Amount> coefficients() {
      return List.of(before, own, after);
    }
  }

  private final List<Equation> equations = new ArrayList<>();
  private final int[] leftMomentOf;
  private final boolean exact;
  private final List<Amount> moments;

  /** The first and last moments are what the overhangs put on the outermost supports. */
  SupportMoments(List<Span> spans, Amount first, Amount last) {
    exact = spans.size() <= MOST_EXACT_SPANS;
    leftMomentOf = new int[spans.size()];
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      if (span.left().holdsSlope()) {
        equations.add(equalSlopes(span.left(), null, span));
      } else if (i == 0) {
        equations.add(known(span.left(), first));
      } else {
        equations.add(equalSlopes(span.left(), spans.get(i - 1), span));
      }
      leftMomentOf[i] = equations.size() - 1;
      if (span.right().holdsSlope()) {
        equations.add(equalSlopes(span.right(), span, null));
      } else if (i == spans.size() - 1) {
        equations.add(known(span.right(), last));
      }
    }
    Equations system = new Equations();
    for (int i = 0; i < equations.size(); i++) {
      system.add(i - 1, equations.get(i).coefficients(), equations.get(i).rightSide());
    }
    moments = system.solve();
  }

  private static Equation known(Support support, Amount moment) {
    return new Equation(support.at(), Amount.ZERO, Amount.ONE, Amount.ZERO, moment);
  }

  /** Equation 62, which is six times the condition that two spans meet without a kink. */
  private Equation equalSlopes(Support support, @Nullable Span left, @Nullable Span right) {
    Amount wall = Amount.of(support.rotation());
    Amount before = left == null ? Amount.ZERO : flexibility(left);
    Amount after = right == null ? Amount.ZERO : flexibility(right);
    Amount arriving = left == null ? wall : left.freeSlopeAtRight();
    Amount leaving = right == null ? wall : right.freeSlopeAtLeft();
    return new Equation(
        support.at(), before, before.plus(after).times(2), after, leaving.minus(arriving).times(6));
  }

  private Amount flexibility(Span span) {
    Amount flexibility = Amount.of(span.flexibility());
    return exact ? flexibility : flexibility.rounded();
  }

  Amount atLeftOf(int span) {
    return moments.get(leftMomentOf[span]);
  }

  Amount atRightOf(int span) {
    return moments.get(leftMomentOf[span] + 1);
  }

  void describe(Terms terms) {
    List<List<?>> rows = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      Equation equation = equations.get(i);
      String sum = Notation.sum(Amount.ZERO, equation.coefficients(), "M", i);
      String solution = "M" + (i + 1) + " = " + moments.get(i);
      rows.add(List.of(equation.at(), sum + " = " + equation.rightSide(), solution));
    }
    if (!rows.isEmpty()) {
      terms
          .working()
          .step(
              "Write the three-moment equation at each support",
              List.of("x", "equation", "solution"),
              rows);
    }
    terms
        .add("supportMoment(i)", "moment i", a -> a.item(0, moments, "support moment"))
        .add("coefficient(i, j)", "the multiplier of moment j in equation i", this::coefficient)
        .add(
            "rightSide(i)",
            "the loads and settlement in equation i",
            a -> a.item(0, equations, "equation").rightSide());
  }

  private Amount coefficient(Terms.Arguments arguments) {
    List<Integer> indexes = IntStream.range(0, equations.size()).boxed().toList();
    int row = arguments.item(0, indexes, "equation");
    int offset = arguments.item(1, indexes, "support moment") - row;
    return Math.abs(offset) > 1 ? Amount.ZERO : equations.get(row).coefficients().get(offset + 1);
  }
}
