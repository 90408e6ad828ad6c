package org.beamcheck.report.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamcheck.beam.Load;
import org.beamcheck.math.Polynomial;
import org.beamcheck.math.Rational;

/**
 * Draws distributed loads above the beam, to one scale. Height shows magnitude and the arrows show
 * direction. Loads that overlap go in tiers.
 */
final class SpreadLoads {
  private static final int BASE = -9;
  private static final int HEIGHT = 26;
  private static final int TIER = HEIGHT + Canvas.LINE + 2;
  private static final int MOST_TIERS = 4;
  private static final int MOST_LOADS = 12;
  private static final int CELLS = 80;

  /** Intensities at even steps from one position to another. */
  private record Profile(Rational from, Rational to, double[] values, String text) {
    double peak() {
      return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    double at(double share) {
      double place = share * (values.length - 1);
      int i = Math.min((int) place, values.length - 2);
      return values[i] + (place - i) * (values[i + 1] - values[i]);
    }
  }

  private final Sketch sketch;
  private final List<List<Profile>> tiers;
  private final double peak;

  SpreadLoads(Sketch sketch) {
    this.sketch = sketch;
    List<Profile> profiles = new ArrayList<>();
    for (Load load : sketch.beam.loads()) {
      if (load instanceof Load.Spread spread) {
        profiles.add(profile(spread));
      } else if (load instanceof Load.Sine sine) {
        profiles.add(profile(sine));
      }
    }
    List<List<Profile>> stacked = profiles.size() > MOST_LOADS ? List.of() : stack(profiles);
    boolean crowded = profiles.size() > MOST_LOADS || stacked.size() > MOST_TIERS;
    tiers = crowded ? List.of(List.of(sum(profiles))) : stacked;
    peak = tiers.stream().flatMap(List::stream).mapToDouble(Profile::peak).max().orElse(0);
  }

  /** The top of the room that the tiers and their labels take. */
  double top() {
    return BASE - (double) tiers.size() * TIER;
  }

  void draw() {
    for (int tier = 0; tier < tiers.size(); tier++) {
      for (Profile profile : tiers.get(tier)) {
        draw(profile, BASE - (double) tier * TIER);
      }
    }
  }

  void label() {
    for (int tier = 0; tier < tiers.size(); tier++) {
      for (Profile profile : tiers.get(tier)) {
        double left = sketch.frame.across(profile.from());
        double width = sketch.frame.across(profile.to()) - left;
        double y = BASE - (double) tier * TIER - height(profile.peak()) - 4;
        List<Canvas.Spot> spots = new ArrayList<>();
        for (Canvas.Spot row : Canvas.column(left, y, -4)) {
          for (double share : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
            spots.add(new Canvas.Spot(left + share * width, row.y()));
          }
        }
        sketch.label(profile.text(), Canvas.LOAD, profile.from().plus(profile.to()).dividedBy(2), spots);
      }
    }
  }

  private void draw(Profile profile, double base) {
    double left = sketch.frame.across(profile.from());
    double width = sketch.frame.across(profile.to()) - left;
    double[] values = profile.values();
    double step = width / (values.length - 1);
    // A small load beside a large one is drawn taller than scale, to leave room for its arrows.
    double scale = profile.peak() == 0 ? 0 : height(profile.peak()) / profile.peak();
    Pen outline = new Pen().move(left, base);
    for (int i = 0; i < values.length; i++) {
      if (i > 0 && values[i - 1] * values[i] < 0) {
        outline.line(left + (i - values[i] / (values[i] - values[i - 1])) * step, base);
      }
      outline.line(left + i * step, base - Math.abs(values[i]) * scale);
    }
    sketch.canvas.shape(outline.line(left + width, base).then("z"), Canvas.LOAD, "#fcebe8");
    sketch.canvas.reserve(left, base - height(profile.peak()), left + width, base);
    Pen arrows = new Pen();
    long gaps = Math.max(1, Math.round(width / 28));
    for (int i = 0; i <= gaps; i++) {
      double x = left + width * i / gaps;
      double value = profile.at((double) i / gaps);
      double top = base - Math.abs(value) * scale;
      if (base - top >= 7) {
        arrows.move(x, top).line(x, base).arrowhead(x, value > 0 ? top : base, value > 0, 6);
      }
    }
    sketch.canvas.path(arrows, "stroke='" + Canvas.LOAD + "' fill='" + Canvas.LOAD + "' stroke-width='.7'");
  }

  private double height(double intensity) {
    return peak > 0 && Double.isFinite(peak) ? Math.max(12, HEIGHT * intensity / peak) : 12;
  }

  private Profile profile(Load.Spread load) {
    Polynomial q = load.intensity();
    Rational length = load.to().minus(load.from());
    int steps = q.degree() <= 1 ? 1 : 32;
    double[] values = new double[steps + 1];
    Arrays.setAll(values, i -> q.at(length.times(Rational.of(i, steps))).doubleValue());
    String unit = sketch.units.intensity();
    Rational start = q.coefficient(0);
    Rational end = q.at(length);
    String text;
    if (q.degree() > 1) {
      double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
      text = "degree " + q.degree() + ", up to ≈ " + Figures.computed(largest, unit);
    } else if (start.equals(end)) {
      text = Figures.given(end.abs(), unit);
    } else if (start.signum() * end.signum() < 0) {
      text =
          Figures.given(start.abs(), "")
              + Figures.upOrDown(start.signum())
              + " to "
              + Figures.given(end.abs(), unit)
              + Figures.upOrDown(end.signum());
    } else {
      text = Figures.given(start.abs(), "") + " to " + Figures.given(end.abs(), unit);
    }
    return new Profile(load.from(), load.to(), values, text);
  }

  private Profile profile(Load.Sine load) {
    int waves = load.halfWaves();
    double amplitude = load.amplitude().doubleValue();
    // More waves than can be told apart are drawn as the most that can.
    int drawn = Math.min(waves, 20);
    double[] values = new double[Math.max(32, 8 * drawn) + 1];
    Arrays.setAll(values, i -> amplitude * Math.sin(drawn * Math.PI * i / (values.length - 1)));
    String unit = sketch.units.intensity();
    String text =
        Figures.given(load.amplitude(), "")
            + (" sin(" + (waves == 1 ? "" : waves) + "πx/L)")
            + (unit.isEmpty() ? "" : " " + unit);
    return new Profile(Rational.ZERO, sketch.beam.length(), values, text);
  }

  private static List<List<Profile>> stack(List<Profile> profiles) {
    List<List<Profile>> tiers = new ArrayList<>();
    for (Profile profile : profiles) {
      int tier = 0;
      while (tier < tiers.size() && last(tiers.get(tier)).to().isAbove(profile.from())) {
        tier++;
      }
      if (tier == tiers.size()) {
        tiers.add(new ArrayList<>());
      }
      tiers.get(tier).add(profile);
    }
    return tiers;
  }

  private static Profile last(List<Profile> tier) {
    return tier.get(tier.size() - 1);
  }

  /** All the loads as one, averaged over short cells so that none falls between two samples. */
  private Profile sum(List<Profile> profiles) {
    Rational from = profiles.stream().map(Profile::from).reduce(Rational::min).orElseThrow();
    Rational to = profiles.stream().map(Profile::to).reduce(Rational::max).orElseThrow();
    double cell = to.minus(from).doubleValue() / CELLS;
    double[] means = new double[CELLS];
    for (Profile profile : profiles) {
      double start = profile.from().minus(from).doubleValue() / cell;
      double end = profile.to().minus(from).doubleValue() / cell;
      for (int i = (int) start; i < Math.min(CELLS, end) && end > start; i++) {
        double left = Math.max(i, start);
        double right = Math.min(i + 1, end);
        means[i] += (right - left) * profile.at(((left + right) / 2 - start) / (end - start));
      }
    }
    double largest = Arrays.stream(means).map(Math::abs).max().orElse(0);
    String text =
        Figures.count(profiles.size(), "distributed load")
            + ", summed and smoothed: up to ≈ "
            + Figures.computed(largest, sketch.units.intensity());
    return new Profile(from, to, means, text);
  }
}
