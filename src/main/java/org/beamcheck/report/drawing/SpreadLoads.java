package org.beamcheck.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.beamcheck.beam.Load;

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
  private static final int STRIPS = 23;

  private final Sketch sketch;
  private final List<List<Profile>> tiers;
  private final double peak;

  SpreadLoads(Sketch sketch) {
    this.sketch = sketch;
    List<Profile> profiles = new ArrayList<>();
    for (Load load : sketch.beam.loads()) {
      if (load instanceof Load.Spread spread) {
        profiles.add(Profile.of(spread, sketch.units));
      } else if (load instanceof Load.Sine sine) {
        profiles.add(Profile.of(sine, sketch.beam.length(), sketch.units));
      }
    }
    List<List<Profile>> stacked = profiles.size() > MOST_LOADS ? List.of() : stack(profiles);
    boolean crowded = profiles.size() > MOST_LOADS || stacked.size() > MOST_TIERS;
    tiers = crowded ? List.of(List.of(Profile.sum(profiles, sketch.units))) : stacked;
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
          for (double share : new double[] {0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9}) {
            spots.add(new Canvas.Spot(left + share * width, row.y()));
          }
        }
        sketch.label(
            profile.text(), Canvas.LOAD, profile.from().plus(profile.to()).dividedBy(2), spots);
      }
    }
  }

  private void draw(Profile profile, double base) {
    double left = sketch.frame.across(profile.from());
    double width = sketch.frame.across(profile.to()) - left;
    double[] values = profile.values().stream().mapToDouble(value -> value).toArray();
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
    for (int strip = 0; strip < STRIPS; strip++) {
      double tallest =
          Math.max(
              Math.abs(profile.at((double) strip / STRIPS)),
              Math.abs(profile.at((strip + 1.0) / STRIPS)));
      sketch.canvas.reserve(
          left + width * strip / STRIPS,
          base - tallest * scale,
          left + width * (strip + 1) / STRIPS,
          base);
    }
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
    sketch.canvas.path(
        arrows, "stroke='" + Canvas.LOAD + "' fill='" + Canvas.LOAD + "' stroke-width='.7'");
  }

  private double height(double intensity) {
    return peak > 0 && Double.isFinite(peak) ? Math.max(12, HEIGHT * intensity / peak) : 12;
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
}
