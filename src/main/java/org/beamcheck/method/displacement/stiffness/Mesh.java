package org.beamcheck.method.displacement.stiffness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Foundation;
import org.beamcheck.beam.Section;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.solver.Station;

/**
 * The nodes of a beam and the bays between them. Bay i runs from node i to node i + 1.
 *
 * <p>Nodes stand only where the structure changes. One at each load would make elements as short as
 * the gaps between loads, and their stiffness would swamp that of their neighbours.
 */
record Mesh(List<Node> nodes, List<Bay> bays) {
  /** A bedded element is at most 3/β long, since its shape functions grow as exp(βx). */
  private static final Rational MAX_K_H4_OVER_EI = Rational.of(4 * 81);

  /** A node. Where the beam has no support, it has one that resists nothing. */
  record Node(Support support, boolean supported, boolean hinged) {
    Rational at() {
      return support.at();
    }
  }

  /** A stretch within one section, with one foundation modulus: zero for none. */
  record Bay(Rational from, Rational to, Section section, Rational modulus) {
    Rational length() {
      return to.minus(from);
    }

    Rational leastEi() {
      return section.eiAt(from).min(section.eiAt(to));
    }

    Rational greatestEi() {
      return section.eiAt(from).max(section.eiAt(to));
    }

    /** Halves this bay again and again, until no part is too long. */
    void divide(Predicate<Bay> tooLong, Consumer<Bay> parts) {
      if (tooLong.test(this)) {
        Rational middle = from.plus(to).times(Rational.HALF);
        new Bay(from, middle, section, modulus).divide(tooLong, parts);
        new Bay(middle, to, section, modulus).divide(tooLong, parts);
      } else {
        parts.accept(this);
      }
    }
  }

  /** The fewest elements that exact shape functions need. */
  static Mesh coarsest(Beam beam) {
    List<Bay> bays = new ArrayList<>();
    for (Bay bay : bays(beam, List.of())) {
      bay.divide(Mesh::outrunsFoundation, bays::add);
    }
    return of(beam, bays);
  }

  /** So many equal elements, cut again wherever the structure changes within one. */
  static Mesh even(Beam beam, int elements) {
    Rational length = beam.length().dividedBy(elements);
    return of(beam, bays(beam, IntStream.range(1, elements).mapToObj(length::times).toList()));
  }

  /** The stretches between supports, hinges, changes of section or foundation, and other cuts. */
  static List<Bay> bays(Beam beam, List<Rational> otherCuts) {
    List<Rational> cuts = new ArrayList<>(otherCuts);
    beam.supports().forEach(support -> cuts.add(support.at()));
    beam.sections().forEach(section -> cuts.add(section.to()));
    beam.foundations().forEach(bed -> cuts.addAll(List.of(bed.from(), bed.to())));
    cuts.addAll(beam.hinges());
    Collections.sort(cuts);
    List<Foundation> beds = beam.foundations();
    List<Bay> bays = new ArrayList<>();
    int section = 0;
    int bed = 0;
    Rational from = Rational.ZERO;
    for (Rational to : cuts) {
      if (to.equals(from)) {
        continue;
      }
      section += beam.sections().get(section).to().equals(from) ? 1 : 0;
      bed += bed < beds.size() && beds.get(bed).to().equals(from) ? 1 : 0;
      boolean bedded = bed < beds.size() && beds.get(bed).from().isBelow(to);
      Rational modulus = bedded ? beds.get(bed).k() : Rational.ZERO;
      bays.add(new Bay(from, to, beam.sections().get(section), modulus));
      from = to;
    }
    return bays;
  }

  private static boolean outrunsFoundation(Bay bay) {
    return !bay.modulus().isZero()
        && bay.modulus().times(bay.length().pow(4)).isAbove(MAX_K_H4_OVER_EI.times(bay.leastEi()));
  }

  private static Mesh of(Beam beam, List<Bay> bays) {
    List<Node> nodes = new ArrayList<>();
    int support = 0;
    int hinge = 0;
    for (int i = 0; i <= bays.size(); i++) {
      Rational at = i < bays.size() ? bays.get(i).from() : beam.length();
      boolean supported =
          support < beam.supports().size() && beam.supports().get(support).at().equals(at);
      boolean hinged = hinge < beam.hinges().size() && beam.hinges().get(hinge).equals(at);
      hinge += hinged ? 1 : 0;
      Support there =
          supported ? beam.supports().get(support++) : Support.spring(at, Rational.ZERO);
      nodes.add(new Node(there, supported, hinged));
    }
    return new Mesh(nodes, bays);
  }

  /** Which of some consecutive stretches, given by where they start, holds the station. */
  static <T> int locate(List<T> stretches, Function<T, Rational> start, Station station) {
    int low = 0;
    int high = stretches.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (station.isPast(start.apply(stretches.get(middle)))) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
