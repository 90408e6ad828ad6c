package org.beamcheck.referee;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.math.ContinuedFraction;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.referee.StretchLoads.Shape;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Station;

/**
 * Finds extrema as the roots of a derivative.
 *
 * <p>Between breakpoints each of load, shear, moment and slope is the derivative of the next (up to
 * the positive EI), so by Rolle's theorem the roots of one bracket the roots of the next. Under
 * polynomial loads the chain starts from the load's own derivatives and can miss nothing; under
 * sines and on foundations it starts from a grid much finer than their wavelength.
 */
final class ExtremumSearch {
  private static final List<Quantity> CHAIN =
      List.of(Quantity.SHEAR, Quantity.MOMENT, Quantity.SLOPE, Quantity.DEFLECTION);
  private static final int POINTS_PER_RADIAN = 4;
  private static final int MOST_POINTS = 20_000;
  private static final long RESOLUTION = 1L << 50;
  private static final int MOST_EVALUATIONS = 500;

  /** Values this close are one peak, which goes to a breakpoint if it can, and to the leftmost. */
  private static final double TIE = 1e-12;

  private final Reference reference;
  private final Solution fast;
  private final Quantity quantity;
  private final Beam beam;
  private final Wavenumbers wavenumbers;
  private final List<Load.Sine> sines;

  private record Candidate(Station station, double value, boolean isRoot) {}

  ExtremumSearch(Reference reference, Solution fast, Quantity quantity) {
    this.reference = reference;
    this.fast = fast;
    this.quantity = quantity;
    this.beam = reference.beam();
    this.wavenumbers = new Wavenumbers(beam);
    this.sines = beam.loads(Load.Sine.class);
  }

  Extremes between(Rational from, Rational to) {
    List<Candidate> candidates = new ArrayList<>();
    if (from.equals(to)) {
      candidates.add(candidate(Station.rightOf(from), false));
    }
    List<Rational> points = new ArrayList<>(List.of(from));
    beam.breakpoints().stream().filter(x -> x.isAbove(from) && x.isBelow(to)).forEach(points::add);
    if (from.isBelow(to)) {
      points.add(to);
    }
    StretchLoads loads = new StretchLoads(beam, points);
    for (int i = 0; i + 1 < points.size(); i++) {
      new Stretch(points.get(i), points.get(i + 1)).search(loads.on(i), candidates);
    }
    return new Extremes(peak(candidates, -1), peak(candidates, 1));
  }

  private Candidate candidate(Station station, boolean isRoot) {
    return new Candidate(station, fast.value(quantity, station).doubleValue(), isRoot);
  }

  private Extremes.Peak peak(List<Candidate> candidates, int sign) {
    double size = candidates.stream().mapToDouble(c -> Math.abs(c.value())).max().orElseThrow();
    double best = candidates.stream().mapToDouble(c -> sign * c.value()).max().orElseThrow();
    Candidate winner =
        candidates.stream()
            .filter(c -> !(sign * c.value() < best - TIE * size))
            .min(Comparator.comparing(Candidate::isRoot))
            .orElseThrow();
    Optional<Station> exact =
        winner.isRoot() ? rationalRoot(winner.station()) : Optional.of(winner.station());
    if (exact.isPresent()) {
      return new Extremes.Peak(exact.get().x(), reference.value(quantity, exact.get()));
    }
    return new Extremes.Peak(
        Real.of(winner.station().x().doubleValue()),
        Real.of(reference.value(quantity, winner.station()).doubleValue()));
  }

  /** The simple fraction next to a numerical root, if the derivative is exactly zero there. */
  private Optional<Station> rationalRoot(Station root) {
    if (quantity == Quantity.SHEAR) {
      return Optional.empty();
    }
    Quantity derivative = CHAIN.get(CHAIN.indexOf(quantity) - 1);
    return ContinuedFraction.simplest(root.x(), TIE)
        .filter(x -> x.isBelow(beam.length()))
        .map(Station::rightOf)
        .filter(station -> reference.leading().value(derivative, station).equals(Rational.ZERO));
  }

  /** The beam between two neighbouring breakpoints, in a variable t that runs from 0 to 1. */
  private final class Stretch {
    private final Rational start;
    private final Rational end;
    private final Rational length;
    private final NavigableSet<Double> brackets = new TreeSet<>(List.of(0.0, 1.0));

    Stretch(Rational start, Rational end) {
      this.start = start;
      this.end = end;
      this.length = end.minus(start);
    }

    void search(Shape load, List<Candidate> candidates) {
      addGrid();
      bracketByDerivatives(load.derivative());
      List<Double> roots = addRoots(t -> intensity(load, t));
      for (Quantity derivative : CHAIN.subList(0, CHAIN.indexOf(quantity))) {
        roots = addRoots(t -> fast.value(derivative, station(t)).doubleValue());
      }
      candidates.add(candidate(station(0), false));
      roots.forEach(t -> candidates.add(candidate(station(t), true)));
      candidates.add(candidate(station(1), false));
    }

    private void addGrid() {
      double wavenumber = wavenumbers.between(start, end);
      for (Load.Sine sine : sines) {
        wavenumber = Math.max(wavenumber, sine.halfWaves() * Math.PI / beam.length().doubleValue());
      }
      if (wavenumber > 0) {
        double points = POINTS_PER_RADIAN * (1 + wavenumber * length.doubleValue());
        int count = (int) Math.min(MOST_POINTS, points);
        IntStream.range(1, count).forEach(i -> brackets.add((double) i / count));
      }
    }

    private void bracketByDerivatives(Shape polynomial) {
      if (polynomial.degree() > 0) {
        bracketByDerivatives(polynomial.derivative());
        addRoots(polynomial::at);
      }
    }

    private double intensity(Shape load, double t) {
      double sum = load.at(t);
      for (Load.Sine sine : sines) {
        double phase =
            Math.PI
                * (start.doubleValue() + t * length.doubleValue())
                / beam.length().doubleValue();
        sum += sine.amplitude().doubleValue() * StrictMath.sin(sine.halfWaves() * phase);
      }
      double k = wavenumbers.modulusAfter(start);
      return k == 0 ? sum : sum - k * fast.value(Quantity.DEFLECTION, station(t)).doubleValue();
    }

    private List<Double> addRoots(DoubleUnaryOperator function) {
      List<Double> roots = new ArrayList<>();
      double previous = 0;
      double before = function.applyAsDouble(0);
      for (double t : brackets.tailSet(0.0, false)) {
        double now = function.applyAsDouble(t);
        if (now == 0) {
          roots.add(t);
        } else if (Math.signum(before) * Math.signum(now) < 0) {
          // Brent's test of signs multiplies the two values, which underflows far from a load.
          int scale = -Math.getExponent(Math.max(Math.abs(before), Math.abs(now)));
          roots.add(
              new BrentSolver(1e-15, 1e-15, 0)
                  .solve(
                      MOST_EVALUATIONS,
                      x -> Math.scalb(function.applyAsDouble(x), scale),
                      previous,
                      t));
        }
        previous = t;
        before = now;
      }
      brackets.addAll(roots);
      return roots;
    }

    private Station station(double t) {
      long steps = Math.round(t * RESOLUTION);
      return steps == RESOLUTION
          ? Station.leftOf(end)
          : Station.rightOf(start.plus(length.times(Rational.of(steps, RESOLUTION))));
    }
  }
}
