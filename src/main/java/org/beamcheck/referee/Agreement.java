package org.beamcheck.referee;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.beamcheck.math.Real;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Station;

/**
 * How closely a solver's readings follow the reference.
 *
 * @param worst the largest deviation in each aspect; one that the solver left out is absent
 */
public record Agreement(Map<Aspect, Deviation> worst) {
  private static final Real MISSING = Real.of(Double.NaN);

  /** Of equal errors a rounded one is kept, so that "exact" is said only of all-exact answers. */
  private static final Comparator<Deviation> BY_ERROR =
      Comparator.comparingDouble(Deviation::error).thenComparing(d -> !d.isBetweenFractions());

  public static Agreement of(Readings reference, Readings found, Scales scales) {
    Map<Aspect, Deviation> worst = new EnumMap<>(Aspect.class);
    for (Quantity quantity : found.values().keySet()) {
      List<Real> expected = reference.of(quantity);
      List<Real> given = found.of(quantity);
      String word = quantity.word();
      Aspect aspect = Aspect.of(quantity);
      for (int i = 0; i < expected.size(); i++) {
        Real value = given.size() == expected.size() ? given.get(i) : MISSING;
        Station where = reference.stations().get(i);
        keepWorse(
            worst, aspect, Deviation.of(word, where, expected.get(i), value, scales.of(quantity)));
      }
    }
    found
        .reactions()
        .ifPresent(given -> compare(reference.reactions().orElseThrow(), given, scales, worst));
    return new Agreement(Collections.unmodifiableMap(worst));
  }

  /** The deviations that break a solver's promise; none if it is kept. */
  public List<Deviation> beyond(Accuracy accuracy) {
    return worst.values().stream().filter(deviation -> !deviation.isWithin(accuracy)).toList();
  }

  /** For a report: "exact", digits such as "14.2", or "not checked". */
  public String digits(Aspect aspect) {
    Deviation deviation = worst.get(aspect);
    if (deviation == null) {
      return "not checked";
    }
    return deviation.error() == 0 && deviation.isBetweenFractions()
        ? "exact"
        : String.format(Locale.ROOT, "%.1f", deviation.digits());
  }

  /** The worse of two agreements in each aspect, as over several beams. */
  public Agreement and(Agreement other) {
    Map<Aspect, Deviation> both = new EnumMap<>(Aspect.class);
    both.putAll(worst);
    other.worst.forEach((aspect, deviation) -> keepWorse(both, aspect, deviation));
    return new Agreement(Collections.unmodifiableMap(both));
  }

  private static void compare(
      List<Reaction> expected, List<Reaction> given, Scales scales, Map<Aspect, Deviation> worst) {
    for (int i = 0; i < expected.size(); i++) {
      Reaction right = expected.get(i);
      Reaction found =
          given.size() == expected.size()
              ? given.get(i)
              : new Reaction(right.at(), MISSING, MISSING);
      Station where = Station.rightOf(right.at());
      keepWorse(
          worst,
          Aspect.REACTIONS,
          Deviation.of("reaction", where, right.force(), found.force(), scales.reactionForce()));
      keepWorse(
          worst,
          Aspect.REACTIONS,
          Deviation.of(
              "reaction moment", where, right.moment(), found.moment(), scales.reactionMoment()));
    }
  }

  private static void keepWorse(Map<Aspect, Deviation> worst, Aspect aspect, Deviation deviation) {
    worst.merge(aspect, deviation, BinaryOperator.maxBy(BY_ERROR));
  }
}
