package org.beamcheck.referee;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.math.Rational;

/**
 * The sum of the polynomial loads on each stretch between given points, as coefficients in a
 * variable that runs from 0 to 1 along it.
 *
 * <p>In fractions, the sum of many overlapping loads grows without bound. In doubles a running sum
 * would keep the rounding of every load that has ended, so loads are handed down a binary tree.
 */
final class StretchLoads {
  private final List<Rational> points;
  private final double[][] sums;

  /** A load that covers the stretches from {@code first} up to, but without, {@code end}. */
  private record Patch(Load.Spread load, int first, int end, double extent, Shape shape) {}

  /** A polynomial on 0 to 1, constant first. */
  static final class Shape {
    private final double[] coefficients;

    private Shape(double... coefficients) {
      this.coefficients = coefficients;
    }

    int degree() {
      return coefficients.length - 1;
    }

    double at(double t) {
      double sum = 0;
      for (int power = degree(); power >= 0; power--) {
        sum = sum * t + coefficients[power];
      }
      return sum;
    }

    Shape derivative() {
      double[] derived = new double[Math.max(0, degree())];
      Arrays.setAll(derived, n -> (n + 1) * coefficients[n + 1]);
      return new Shape(derived);
    }

    private Shape part(double start, double width) {
      double[] terms = coefficients.clone();
      double scale = 1;
      for (int pass = 0; pass < terms.length; pass++) {
        for (int n = degree() - 1; n >= pass; n--) {
          terms[n] += terms[n + 1] * start;
        }
        terms[pass] *= scale;
        scale *= width;
      }
      return new Shape(terms);
    }

    private Shape plus(Shape other) {
      double[] sum = Arrays.copyOf(coefficients, Math.max(degree(), other.degree()) + 1);
      for (int n = 0; n <= other.degree(); n++) {
        sum[n] += other.coefficients[n];
      }
      return new Shape(sum);
    }
  }

  /** The points are in order, and include every end of a load between the first and the last. */
  StretchLoads(Beam beam, List<Rational> points) {
    this.points = points;
    sums = new double[points.size() - 1][];
    if (sums.length > 0) {
      List<Patch> patches = beam.loads(Load.Spread.class).stream().map(this::patch).toList();
      share(0, sums.length, new Shape(), patches);
    }
  }

  Shape on(int stretch) {
    return new Shape(sums[stretch]);
  }

  private Patch patch(Load.Spread load) {
    Rational extent = load.to().minus(load.from());
    double[] coefficients =
        load.intensity().stretched(extent).coefficients().stream()
            .mapToDouble(Rational::doubleValue)
            .toArray();
    return new Patch(
        load, index(load.from()), index(load.to()), extent.doubleValue(), new Shape(coefficients));
  }

  private int index(Rational x) {
    int found = Collections.binarySearch(points, x);
    return found >= 0 ? found : -found - 1;
  }

  private void share(int first, int end, Shape inherited, List<Patch> patches) {
    double width = distance(points.get(first), end);
    Shape sum = inherited;
    List<Patch> partial = new ArrayList<>();
    for (Patch patch : patches) {
      if (patch.first <= first && patch.end >= end) {
        double start = distance(patch.load.from(), first);
        sum = sum.plus(patch.shape.part(start / patch.extent, width / patch.extent));
      } else if (patch.first < end && patch.end > first) {
        partial.add(patch);
      }
    }
    if (end - first == 1) {
      sums[first] = sum.coefficients;
      return;
    }
    int middle = (first + end) >>> 1;
    double left = distance(points.get(first), middle) / width;
    share(first, middle, sum.part(0, left), partial);
    share(middle, end, sum.part(left, distance(points.get(middle), end) / width), partial);
  }

  private double distance(Rational from, int point) {
    return points.get(point).minus(from).doubleValue();
  }
}
