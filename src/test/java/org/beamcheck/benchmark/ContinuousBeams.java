package org.beamcheck.benchmark;

import java.util.Arrays;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.method.Methods;
import org.beamcheck.referee.Reference;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.Station;

/**
 * The benchmark's beam, as src/benchmarks/peers.py builds it too: spans of 6 with EI = 20000, and
 * in every three spans downward forces of 10 at 2 and 20 at 15.5 and a uniform 5 from 7 to 11.
 */
final class ContinuousBeams {
  private static final int SPAN = 6;
  private static final int STATIONS = 21;

  private ContinuousBeams() {}

  /** Builds the beam, solves it and reads its deflections: the work that every side is timed on. */
  static double[] deflections(Solver solver, int spans) {
    Solution solution = solver.solve(beam(spans));
    long length = (long) SPAN * spans;
    double[] deflections = new double[STATIONS];
    for (int i = 0; i < STATIONS; i++) {
      // From 1 to 2 short of the end. From end to end, all would be on supports at 300 spans.
      Rational x = Rational.of(STATIONS - 1 + i * (length - 3), STATIONS - 1);
      deflections[i] = solution.value(Quantity.DEFLECTION, Station.rightOf(x)).doubleValue();
    }
    return deflections;
  }

  /** The named solver, once one of another family has given the same deflections. */
  static Solver confirmed(String name, int spans) {
    Solver solver = Methods.named(name).orElseThrow();
    Solver other =
        Methods.named(name.equals("stiffness") ? "three-moment" : "stiffness").orElseThrow();
    double[] found = deflections(solver, spans);
    double[] expected = deflections(other, spans);
    double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    for (int i = 0; i < STATIONS; i++) {
      if (!(Math.abs(found[i] - expected[i]) < Reference.TOLERANCE * largest)) {
        throw new IllegalStateException(name + " gives " + found[i] + " for " + expected[i]);
      }
    }
    return solver;
  }

  private static Beam beam(int spans) {
    Beam.Builder beam =
        Beam.uniform(Rational.of((long) SPAN * spans), Rational.of(20_000))
            .add(Support.pin(Rational.ZERO));
    for (int span = 0; span < spans; span++) {
      long start = (long) SPAN * span;
      beam.add(Support.roller(Rational.of(start + SPAN))).add(load(span % 3, start));
    }
    return beam.build();
  }

  private static Load load(int placeInGroup, long start) {
    return switch (placeInGroup) {
      case 0 -> new Load.Force(Rational.of(start + 2), Rational.of(-10));
      case 1 ->
          Load.Distributed.uniform(Rational.of(start + 1), Rational.of(start + 5), Rational.of(-5));
      default -> new Load.Force(Rational.of(2 * start + 7, 2), Rational.of(-20));
    };
  }
}
