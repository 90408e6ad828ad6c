package org.beamcheck.method.flexibility.statics;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Section;
import org.beamcheck.beam.Trait;
import org.beamcheck.math.Polynomial;
import org.beamcheck.math.Rational;
import org.beamcheck.solver.Station;
import org.beamcheck.solver.domain.Domain;
import org.beamcheck.solver.domain.Effort;

/** Cuts a loaded beam into {@link Strip}s, in one sweep from the left. */
public final class Strips {
  private static final int MOST_HALF_WAVES = 1000;

  /** EI changes by at most this share along a strip, so that 1/EI has a short power series. */
  private static final Rational STEEPEST_TAPER = Rational.of(1, 4);

  private final NavigableMap<Rational, Cut> cuts = new TreeMap<>();
  private final Map<Integer, Rational> sineAmplitudes = new TreeMap<>();
  private final Beam beam;

  /** What changes at the start of a strip. */
  private static final class Cut {
    Rational force = Rational.ZERO;
    Rational couple = Rational.ZERO;
    Polynomial intensity = Polynomial.ZERO;
  }

  private Strips(Beam beam) {
    this.beam = beam;
  }

  /** Declines a beam on a foundation, which has no statics, or one that needs too many strips. */
  public static Optional<String> declines(Beam beam) {
    long halfWaves =
        beam.loads(Load.Sine.class).stream().mapToLong(Load.Sine::halfWaves).distinct().sum();
    int count = (int) Math.min(halfWaves, Integer.MAX_VALUE);
    return Domain.without(beam, Trait.FOUNDATION)
        .or(() -> Domain.atMost(MOST_HALF_WAVES, count, "half waves of sine load"));
  }

  /**
   * Declines a beam whose fractions are too long for so many sweeps along it.
   *
   * @param exact whether the redundants are fractions too, which makes every fraction longer
   */
  public static Optional<String> tooManyDigits(Beam beam, int sweeps, boolean exact) {
    Effort effort = new Effort(beam);
    double operations = sweeps * effort.curveFromPointToPoint();
    return exact ? effort.ofExactSolution(operations) : effort.ofStatics(operations);
  }

  /**
   * The strips of a beam under the given loads. One starts at every support and hinge. The last has
   * no length and carries the point loads at the right end.
   */
  public static List<Strip> of(Beam beam, List<Load> loads) {
    Strips strips = new Strips(beam);
    strips.cutAt(beam.length());
    beam.supports().forEach(support -> strips.cutAt(support.at()));
    beam.hinges().forEach(strips::cutAt);
    beam.sections().forEach(strips::cutSection);
    loads.forEach(strips::apply);
    strips.cutWaves();
    return strips.sweep();
  }

  private Cut cutAt(Rational x) {
    return cuts.computeIfAbsent(x, at -> new Cut());
  }

  private void cutSection(Section section) {
    Rational from = section.from();
    while (from.isBelow(section.to())) {
      cutAt(from);
      Rational ei = section.eiAt(from);
      Rational step = section.to().minus(section.from());
      Rational change = section.endEi().minus(section.startEi()).abs();
      while (change.isAbove(ei.times(STEEPEST_TAPER))) {
        step = step.dividedBy(2);
        change = change.dividedBy(2);
      }
      from = from.plus(step);
    }
  }

  private void apply(Load load) {
    if (load instanceof Load.Force force) {
      Cut cut = cutAt(force.at());
      cut.force = cut.force.plus(force.value());
    } else if (load instanceof Load.Couple couple) {
      Cut cut = cutAt(couple.at());
      cut.couple = cut.couple.plus(couple.value());
    } else if (load instanceof Load.Spread spread) {
      Polynomial intensity = spread.intensity();
      Cut start = cutAt(spread.from());
      Cut end = cutAt(spread.to());
      start.intensity = start.intensity.plus(intensity);
      end.intensity = end.intensity.minus(intensity.about(spread.to().minus(spread.from())));
    } else if (load instanceof Load.Sine sine) {
      sineAmplitudes.merge(sine.halfWaves(), sine.amplitude(), Rational::plus);
    }
  }

  private void cutWaves() {
    int halfWaves = sineAmplitudes.keySet().stream().max(Integer::compare).orElse(0);
    int count = halfWaves * SineSeries.STRIPS_PER_HALF_WAVE;
    for (int i = 1; i < count; i++) {
      cutAt(beam.length().times(Rational.of(i, count)));
    }
  }

  private List<Strip> sweep() {
    List<Strip> strips = new ArrayList<>(cuts.size());
    Iterator<Section> sections = beam.sections().iterator();
    Section section = sections.next();
    Polynomial spread = Polynomial.ZERO;
    while (!cuts.isEmpty()) {
      Map.Entry<Rational, Cut> entry = cuts.pollFirstEntry();
      Rational from = entry.getKey();
      Rational to = cuts.isEmpty() ? from : cuts.firstKey();
      if (from.equals(section.to()) && sections.hasNext()) {
        section = sections.next();
      }
      Cut cut = entry.getValue();
      spread = spread.plus(cut.intensity);
      Series polynomial = spread.isZero() ? Series.ZERO : Series.of(spread);
      Series intensity = from.equals(to) ? Series.ZERO : withSines(polynomial, from);
      strips.add(
          new Strip(from, to, section, Amount.of(cut.force), Amount.of(cut.couple), intensity));
      spread = spread.degree() < 1 ? spread : spread.about(to.minus(from));
    }
    return strips;
  }

  private Series withSines(Series spread, Rational origin) {
    Series sum = spread;
    for (Map.Entry<Integer, Rational> sine : sineAmplitudes.entrySet()) {
      Load.Sine load = new Load.Sine(sine.getValue(), sine.getKey());
      sum = sum.plus(SineSeries.about(origin, load, beam.length()));
    }
    return sum;
  }

  /** The index of the strip that holds a station; the nearest if the station is outside them. */
  public static int indexOf(Station station, List<Strip> strips) {
    int low = 0;
    int high = strips.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (station.isPast(strips.get(middle).from())) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
