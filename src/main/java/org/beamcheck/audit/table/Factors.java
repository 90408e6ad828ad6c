package org.beamcheck.audit.table;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.beamcheck.math.Rational;

/** Proposes the constant factors that may lie between a table and the truth. */
final class Factors {
  /** The ratio is estimated from the largest values, which carry the most figures. */
  private static final int WITNESSES = 15;

  private static final int SMALL_DENOMINATOR = 12;
  private static final int MOST_FIGURES = 8;

  /** A proposal may miss the estimate by this many last places of the value behind it. */
  private static final double SLACK = 4;

  private Factors() {}

  /** The simplest first. */
  static List<Rational> behind(List<CellValue> values) {
    List<CellValue> largest =
        values.stream()
            .filter(
                value ->
                    value.reference().signum() != 0
                        && !value.number().value().isZero()
                        && !value.number().signLost())
            .sorted(
                Comparator.comparing((CellValue value) -> value.reference().value().abs())
                    .reversed())
            .limit(WITNESSES)
            .sorted(Comparator.comparing(Factors::ratio))
            .toList();
    if (largest.isEmpty()) {
      return List.of();
    }
    CellValue median = largest.get(largest.size() / 2);
    Rational ratio = ratio(median);
    Set<Rational> proposals = new LinkedHashSet<>();
    proposals.add(Rational.of(ratio.toDecimal(new MathContext(1))));
    for (int below = 1; below <= SMALL_DENOMINATOR; below++) {
      proposals.add(whole(ratio.times(below)).dividedBy(below));
    }
    Rational reciprocal = whole(ratio.reciprocal());
    proposals.add(reciprocal.isZero() ? ratio : reciprocal.reciprocal());
    for (int figures = 2; figures <= MOST_FIGURES; figures++) {
      proposals.add(Rational.of(ratio.toDecimal(new MathContext(figures))));
    }
    double slack =
        SLACK
            * median.number().lastPlace().dividedBy(median.reference().value()).abs().doubleValue();
    return proposals.stream()
        .filter(factor -> !factor.isZero() && factor.minus(ratio).abs().doubleValue() <= slack)
        .toList();
  }

  private static Rational ratio(CellValue value) {
    return value.number().value().dividedBy(value.reference().value());
  }

  private static Rational whole(Rational number) {
    return Rational.of(number.toDecimal(0, RoundingMode.HALF_UP));
  }
}
