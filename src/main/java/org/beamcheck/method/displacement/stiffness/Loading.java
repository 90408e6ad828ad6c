package org.beamcheck.method.displacement.stiffness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.math.Rational;
import org.beamcheck.method.displacement.stiffness.Mesh.Bay;

/** Shares a beam's loads out among the nodes of a mesh and the smooth pieces of its bays. */
final class Loading {
  /** EI changes by at most this factor along a piece, so that its series converge quickly. */
  private static final Rational MAX_TAPER = Rational.of(4, 3);

  private final Precision precision;
  private final Map<Rational, Rational> forces = new HashMap<>();
  private final Map<Rational, Rational> couples = new HashMap<>();
  private final NavigableMap<Integer, Rational> sines = new TreeMap<>();
  private final Rational beamLength;
  private final List<Bay> parts = new ArrayList<>();
  private final int[] firstPart;
  private final Intensity[] intensities;

  private record Patch(Rational from, Rational to, Intensity intensity) {}

  Loading(Beam beam, Mesh mesh, Precision precision) {
    this.precision = precision;
    beamLength = beam.length();
    List<Rational> cuts = new ArrayList<>();
    List<Patch> patches = new ArrayList<>();
    for (Load load : beam.loads()) {
      if (load instanceof Load.Concentrated point) {
        cuts.add(point.at());
        (load instanceof Load.Force ? forces : couples)
            .merge(point.at(), point.value(), Rational::plus);
      } else if (load instanceof Load.Spread spread) {
        cuts.add(spread.from());
        cuts.add(spread.to());
        patches.add(new Patch(spread.from(), spread.to(), Intensity.of(spread, precision)));
      } else if (load instanceof Load.Sine sine) {
        sines.merge(sine.halfWaves(), sine.amplitude(), Rational::plus);
      }
    }
    Collections.sort(cuts);
    firstPart = new int[mesh.bays().size() + 1];
    cut(mesh.bays(), cuts);
    intensities = new Intensity[parts.size()];
    spread(0, parts.size(), Intensity.none(precision), patches);
  }

  Wide forceAt(Rational x) {
    return precision.of(forces.getOrDefault(x, Rational.ZERO));
  }

  Wide coupleAt(Rational x) {
    return precision.of(couples.getOrDefault(x, Rational.ZERO));
  }

  /** The pieces of a bay. Point loads at its ends belong to the nodes, so no piece has them. */
  List<Piece> pieces(int bay, UnaryOperator<Bay> properties) {
    List<Piece> pieces = new ArrayList<>(firstPart[bay + 1] - firstPart[bay]);
    for (int i = firstPart[bay]; i < firstPart[bay + 1]; i++) {
      Bay part = parts.get(i);
      boolean atNode = i == firstPart[bay];
      pieces.add(
          new Piece(
              properties.apply(part),
              atNode ? precision.zero() : forceAt(part.from()),
              atNode ? precision.zero() : coupleAt(part.from()),
              withSines(intensities[i], part),
              precision));
    }
    return pieces;
  }

  private void cut(List<Bay> bays, List<Rational> cuts) {
    int next = 0;
    for (int i = 0; i < bays.size(); i++) {
      Bay bay = bays.get(i);
      for (Rational from = bay.from(); from.isBelow(bay.to()); ) {
        while (next < cuts.size() && !cuts.get(next).isAbove(from)) {
          next++;
        }
        Rational to = next < cuts.size() ? cuts.get(next).min(bay.to()) : bay.to();
        new Bay(from, to, bay.section(), bay.modulus()).divide(this::variesTooMuch, parts::add);
        from = to;
      }
      firstPart[i + 1] = parts.size();
    }
  }

  private boolean variesTooMuch(Bay part) {
    return (part.section().isTapered()
            && part.greatestEi().isAbove(part.leastEi().times(MAX_TAPER)))
        || (!sines.isEmpty() && part.length().times(sines.lastKey()).isAbove(beamLength));
  }

  /**
   * Hands patches down a binary tree over the parts, adding each in where it covers a whole branch.
   * A running sum would have to subtract a patch where it ends, and the rounding left over from a
   * short, steep one would grow along the rest of the beam.
   */
  private void spread(int first, int end, Intensity inherited, List<Patch> patches) {
    Rational from = parts.get(first).from();
    Rational to = parts.get(end - 1).to();
    Intensity sum = inherited;
    List<Patch> partial = new ArrayList<>();
    for (Patch patch : patches) {
      if (!patch.from().isAbove(from) && !patch.to().isBelow(to)) {
        sum = sum.plus(patch.intensity().part(patch.from(), patch.to(), from, to, precision));
      } else if (patch.from().isBelow(to) && patch.to().isAbove(from)) {
        partial.add(patch);
      }
    }
    if (end - first == 1) {
      intensities[first] = sum;
      return;
    }
    int half = (first + end) >>> 1;
    Rational middle = parts.get(half).from();
    spread(first, half, sum.part(from, to, from, middle, precision), partial);
    spread(half, end, sum.part(from, to, middle, to, precision), partial);
  }

  private Intensity withSines(Intensity polynomial, Bay part) {
    Intensity sum = polynomial;
    for (Map.Entry<Integer, Rational> sine : sines.entrySet()) {
      Rational rate = Rational.of(sine.getKey()).dividedBy(beamLength);
      sum =
          sum.plus(
              Intensity.sine(
                  sine.getValue(), part.from().times(rate), part.length().times(rate), precision));
    }
    return sum;
  }
}
