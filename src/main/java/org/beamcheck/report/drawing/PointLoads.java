package org.beamcheck.report.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.beamcheck.beam.Load;
import org.beamcheck.math.Rational;

/** Draws forces and couples. Those of one kind at one point are drawn as their sum. */
final class PointLoads {
  private static final int MOST_LABELLED = 16;
  private static final int TIP = -8;

  private record Sum(Rational at, Rational value, int parts) {
    Sum plus(Sum other) {
      return new Sum(at, value.plus(other.value), parts + other.parts);
    }

    String text(String unit) {
      return Figures.given(value.abs(), unit) + (parts > 1 ? " (net of " + parts + ")" : "");
    }
  }

  private final Sketch sketch;
  private final List<Sum> forces;
  private final List<Sum> couples;
  private final double tail;

  /** The forces' arrows start above {@code clear}. */
  PointLoads(Sketch sketch, double clear) {
    this.sketch = sketch;
    forces = sums(sketch.beam.loads(Load.Force.class));
    couples = sums(sketch.beam.loads(Load.Couple.class));
    tail = Math.min(-48, clear - 4);
  }

  void draw() {
    Pen shafts = new Pen();
    Pen heads = new Pen();
    for (Sum force : shown(forces, 14)) {
      double x = sketch.frame.across(force.at());
      boolean up = force.value().signum() > 0;
      shafts.move(x, tail + (up ? 4 : 0)).line(x, TIP - (up ? 0 : 4));
      if (!force.value().isZero()) {
        heads.arrowhead(x, up ? tail : TIP + 2, up, 12);
      }
      sketch.canvas.reserve(x - 3, tail, x + 3, 0);
    }
    for (Sum couple : shown(couples, 40)) {
      double x = sketch.frame.across(couple.at());
      // The arc passes over the beam, so an anticlockwise couple comes down on its left.
      int ending = couple.value().signum() > 0 ? -1 : 1;
      shafts
          .move(x - 16 * ending, 9)
          .then("a17 17 0 " + (ending > 0 ? "1 1 " : "1 0 ") + 33 * ending + " -7");
      if (!couple.value().isZero()) {
        heads.arrowhead(x + 17 * ending, 12, false, 12);
      }
      heads.circle(x, 0, 2);
      sketch.canvas.reserve(x - 20, -18, x + 20, 12);
    }
    sketch.canvas.path(shafts, "stroke='" + Canvas.LOAD + "' stroke-width='1.8'");
    sketch.canvas.path(heads, "fill='" + Canvas.LOAD + "'");
  }

  void label() {
    label(forces, "force", sketch.units.force(), tail - 4, Figures::upOrDown);
    label(couples, "couple", sketch.units.moment(), -22, Figures::turning);
  }

  private void label(
      List<Sum> sums, String noun, String unit, double y, IntFunction<String> sense) {
    if (sums.size() > MOST_LABELLED) {
      sketch.summarise(noun, sums.stream().map(Sum::value).toList(), unit);
      return;
    }
    for (Sum sum : sums) {
      double x = sketch.frame.across(sum.at());
      String text = sum.text(unit) + sense.apply(sum.value().signum());
      // Where arrows stand close, a label may be pushed over the wrong one, so it says whose it is.
      double reach = Canvas.widthOf(text);
      if (sums.stream()
              .filter(other -> Math.abs(sketch.frame.across(other.at()) - x) < reach / 2 + 4)
              .count()
          > 1) {
        text += " at " + Figures.given(sum.at(), sketch.units.length());
      }
      sketch.label(text, Canvas.LOAD, sum.at(), Canvas.around(text, x, y, -4));
    }
  }

  private List<Sum> shown(List<Sum> sums, int apart) {
    return sums.size() > MOST_LABELLED ? sketch.thinned(sums, Sum::at, apart) : sums;
  }

  private static List<Sum> sums(List<? extends Load.Concentrated> loads) {
    Map<Rational, Sum> byPosition = new LinkedHashMap<>();
    loads.forEach(
        load -> byPosition.merge(load.at(), new Sum(load.at(), load.value(), 1), Sum::plus));
    return List.copyOf(byPosition.values());
  }
}
