package org.beamcheck.audit.table;

import java.math.RoundingMode;
import java.util.Optional;
import org.beamcheck.expression.Measure;
import org.beamcheck.math.Rational;
import org.beamcheck.published.PrintedNumber;

/**
 * The label of a row or column.
 *
 * @param value what it stands for; zero for a column that is headed by a name
 * @param printed empty if the value does not come from the text
 */
record Label(String text, Rational value, Optional<PrintedNumber> printed) {
  static Label named(String header) {
    return new Label(header, Rational.ZERO, Optional.empty());
  }

  /** Standing for the nearest multiple of the step. */
  Label snappedTo(Rational step) {
    Rational multiple = Rational.of(value.dividedBy(step).toDecimal(0, RoundingMode.HALF_UP));
    return new Label(text, multiple.times(step), printed);
  }

  boolean isRounding() {
    return printed.filter(number -> number.isRoundingOf(Measure.of(value))).isPresent();
  }

  boolean isTruncation() {
    return printed
        .filter(number -> PrintedCells.isTruncationOf(number, Measure.of(value)))
        .isPresent();
  }
}
