package org.beamcheck.method.differential.integration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.beamcheck.beam.Beam;
import org.beamcheck.math.Rational;
import org.beamcheck.method.differential.PowerSeries;
import org.beamcheck.method.differential.Scalar;

/**
 * A run of regions with no support or hinge inside. Continuity carries the four constants of its
 * first region through the rest, so the state at its end is linear in them.
 *
 * @param first the index of its first region
 * @param end the index after its last region
 * @param perConstant the state at its end for a unit value of each constant, with no load
 * @param fromLoads the state at its end under the loads, with every constant zero
 */
record Stretch(int first, int end, List<State> perConstant, State fromLoads) {
  /** On a foundation errors grow as exp(beta x), so fresh constants are taken this often. */
  private static final double MOST_DECAY_LENGTHS = 3;

  private static final List<State> UNIT_CONSTANTS =
      IntStream.range(0, State.SIZE)
          .mapToObj(unit -> State.of(n -> n == unit ? Scalar.ONE : Scalar.ZERO))
          .toList();

  /** The stretches of a beam, from left to right. */
  static List<Stretch> along(Beam beam, List<Region> regions, Loading loads, Precision precision) {
    Set<Rational> joints = new HashSet<>(beam.hinges());
    beam.supports().forEach(support -> joints.add(support.at()));
    joints.add(beam.length());
    List<Stretch> stretches = new ArrayList<>();
    List<Region> lastShape = List.of();
    List<State> perConstant = List.of();
    int first = 0;
    double decayLengths = 0;
    for (int i = 0; i < regions.size(); i++) {
      decayLengths += regions.get(i).decayLengths();
      if (joints.contains(regions.get(i).to()) || decayLengths > MOST_DECAY_LENGTHS) {
        // Equal spans, and the equal parts of a long foundation, carry their constants alike.
        List<Region> shape = joined(regions.subList(first, i + 1));
        if (!areAlike(shape, lastShape)) {
          perConstant = unloaded(shape, precision);
          lastShape = shape;
        }
        State fromLoads = loaded(regions, first, i + 1, loads, precision);
        stretches.add(new Stretch(first, i + 1, perConstant, fromLoads));
        first = i + 1;
        decayLengths = 0;
      }
    }
    return stretches;
  }

  private static List<State> unloaded(List<Region> regions, Precision precision) {
    List<State> states = new ArrayList<>(UNIT_CONSTANTS);
    for (Region region : regions) {
      Integrator integrator = new Integrator(region, precision);
      states.replaceAll(
          state -> integrator.integrate(state, PowerSeries.ZERO).atEnd().checked(precision));
    }
    return states;
  }

  /** Without their loads, neighbouring regions of one uniform section are a single region. */
  private static List<Region> joined(List<Region> regions) {
    List<Region> joined = new ArrayList<>();
    Region open = regions.get(0);
    for (Region next : regions.subList(1, regions.size())) {
      if (isPlain(open) && isPlain(next) && open.startEi().equals(next.startEi())) {
        open = new Region(open.from(), next.to(), open.startEi(), open.endEi(), open.k());
      } else {
        joined.add(open);
        open = next;
      }
    }
    joined.add(open);
    return joined;
  }

  private static boolean areAlike(List<Region> these, List<Region> those) {
    boolean alike = these.size() == those.size();
    for (int i = 0; alike && i < these.size(); i++) {
      alike = these.get(i).isLike(those.get(i));
    }
    return alike;
  }

  private static boolean isPlain(Region region) {
    return !region.isTapered() && region.k().isZero();
  }

  private static State loaded(
      List<Region> regions, int first, int end, Loading loads, Precision precision) {
    State state = State.ZERO;
    for (int i = first; i < end; i++) {
      Region region = regions.get(i);
      State start = i == first ? state : state.plus(loads.jumpAt(region.from()));
      Integrals integrals = new Integrator(region, precision).integrate(start, loads.intensity(i));
      state = integrals.atEnd().checked(precision);
    }
    return state;
  }
}
