package org.beamcheck.method.flexibility.newmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Decimals;
import org.beamcheck.math.Rational;
import org.beamcheck.method.flexibility.statics.FlexibilityMethod;
import org.beamcheck.method.flexibility.statics.ReleasedBeam;
import org.beamcheck.solver.Accuracy;
import org.beamcheck.solver.Solution;

/** Newmark's table on a given number of equal segments, as one would draw it up by hand. */
record PlainNewmark(int segments) implements FlexibilityMethod {
  private static final int MOST_SEGMENTS = 10_000;

  PlainNewmark {
    if (segments < 1 || segments > MOST_SEGMENTS) {
      throw new IllegalArgumentException(
          "newmark takes from 1 to " + MOST_SEGMENTS + " segments, not " + segments);
    }
  }

  @Override
  public String name() {
    return Newmark.NAME;
  }

  @Override
  public Accuracy accuracy() {
    return Newmark.ACCURACY;
  }

  @Override
  public Optional<String> declines(Beam beam) {
    return ReleasedBeam.declines(beam).or(() -> betweenNodes(beam));
  }

  private Optional<String> betweenNodes(Beam beam) {
    return Stream.concat(beam.supports().stream().map(Support::at), beam.hinges().stream())
        .filter(x -> !inSegments(x, beam).isInteger())
        .findFirst()
        .map(
            x ->
                "the support or hinge at %s lies between the nodes of %s equal segments"
                    .formatted(Decimals.readable(x), segments));
  }

  private Rational inSegments(Rational distance, Beam beam) {
    return distance.times(segments).dividedBy(beam.length());
  }

  /** A parabola is never fitted across a node where the diagram has a corner or a jump. */
  @Override
  public Solution solve(Beam beam) {
    List<Rational> corners =
        beam.breakpoints().stream().filter(x -> inSegments(x, beam).isInteger()).toList();
    List<Run> runs = new ArrayList<>();
    for (int i = 1; i < corners.size(); i++) {
      Rational from = corners.get(i - 1);
      Rational to = corners.get(i);
      runs.add(new Run(from, to, inSegments(to.minus(from), beam).intValueExact()));
    }
    return Tabulation.of(new ReleasedBeam(beam), diagram -> runs);
  }
}
