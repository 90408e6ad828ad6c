package org.beamcheck.method.flexibility.newmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.beamcheck.beam.Section;
import org.beamcheck.math.Rational;
import org.beamcheck.method.flexibility.statics.Amount;
import org.beamcheck.method.flexibility.statics.MomentDiagram;
import org.beamcheck.method.flexibility.statics.Strip;
import org.beamcheck.method.flexibility.statics.Strips;
import org.beamcheck.solver.Side;
import org.beamcheck.solver.Station;

/** Equal segments along which M/EI is taken to be smooth. */
record Run(Rational from, Rational to, int count) {
  private static final int ENOUGH_FOR_A_PARABOLA = 2;

  /** For any diagram, one run to each strip: of two segments where that is exact, else of more. */
  static Function<MomentDiagram, List<Run>> fitted(List<Strip> strips, int count) {
    return diagram -> {
      List<Run> runs = new ArrayList<>();
      for (Strip strip : strips.subList(0, strips.size() - 1)) {
        int needed = isParabolic(strip, diagram) ? ENOUGH_FOR_A_PARABOLA : count;
        runs.add(new Run(strip.from(), strip.to(), needed));
      }
      return runs;
    };
  }

  static boolean isParabolic(Strip strip, MomentDiagram diagram) {
    int index = Strips.indexOf(Station.rightOf(strip.from()), diagram.strips());
    return !strip.section().isTapered() && diagram.momentAlong(index).degree() <= 2;
  }

  /** Reads M/EI at the nodes and lumps it into angle changes. */
  List<Segment> segments(MomentDiagram diagram) {
    Rational length = to.minus(from).dividedBy(count);
    Rational[] nodes = new Rational[count + 1];
    Arrays.setAll(nodes, i -> from.plus(length.times(i)));
    Amount[] ordinates = new Amount[count + 1];
    Arrays.setAll(
        ordinates,
        i -> curvature(diagram, new Station(nodes[i], i < count ? Side.RIGHT : Side.LEFT)));
    List<Segment> segments = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      segments.add(
          new Segment(
              nodes[i],
              length,
              angleChange(ordinates, i, 1, length),
              angleChange(ordinates, i + 1, -1, length),
              secondDifference(ordinates, i)));
    }
    return segments;
  }

  static Amount curvature(MomentDiagram diagram, Station station) {
    Section section = diagram.strips().get(Strips.indexOf(station, diagram.strips())).section();
    Amount moment = diagram.moment(station);
    // Each node of a taper has a denominator of its own, and their sum would be enormous.
    return (section.isTapered() && !moment.isExactZero() ? moment.rounded() : moment)
        .dividedBy(section.eiAt(station.x()));
  }

  /**
   * The reaction at a node of the imaginary simple beam that spans to the next node in the given
   * direction. At an inner node the two sides add up to Newmark's (a + 10 b + c) / 12.
   */
  private Amount angleChange(Amount[] ordinates, int node, int direction, Rational length) {
    Amount here = ordinates[node];
    Amount next = ordinates[node + direction];
    if (count == 1) {
      return here.times(2).plus(next).times(length.dividedBy(6));
    }
    Amount weighted =
        node == 0 || node == count
            ? here.times(7).plus(next.times(6)).minus(ordinates[node + 2 * direction])
            : here.times(10).plus(next.times(3)).minus(ordinates[node - direction]);
    return weighted.times(length.dividedBy(24));
  }

  private Amount secondDifference(Amount[] ordinates, int segment) {
    if (count == 1) {
      return Amount.ZERO;
    }
    int middle = Math.max(segment, 1);
    return ordinates[middle - 1].minus(ordinates[middle].times(2)).plus(ordinates[middle + 1]);
  }
}
