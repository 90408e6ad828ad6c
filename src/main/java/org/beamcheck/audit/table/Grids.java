package org.beamcheck.audit.table;

import java.util.List;
import java.util.Optional;
import org.beamcheck.math.Rational;

/** Recognises labels such as .0833, .1667, .2500 as roundings of twelfths. */
final class Grids {
  private static final int FINEST = 1000;

  private Grids() {}

  /** The coarsest step 1/n that the labels round or cut short; empty if they lie on it exactly. */
  static Optional<Rational> behind(List<Label> labels) {
    long distinct = labels.stream().map(Label::value).distinct().count();
    for (int n = 1; n <= FINEST; n++) {
      Rational step = Rational.of(1, n);
      if (labels.stream().allMatch(label -> label.snappedTo(step).value().equals(label.value()))) {
        return Optional.empty();
      }
      boolean fits =
          labels.stream().allMatch(label -> label.snappedTo(step).isRounding())
              || labels.stream().allMatch(label -> label.snappedTo(step).isTruncation());
      if (fits
          && labels.stream().map(label -> label.snappedTo(step).value()).distinct().count()
              == distinct) {
        return Optional.of(step);
      }
    }
    return Optional.empty();
  }
}
