package org.beamcheck.referee;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamcheck.math.Real;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Reaction;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Station;

/**
 * What a solution gave at a list of stations.
 *
 * @param values one per station, for each quantity that the solver gives
 * @param reactions empty if the solver gives none
 */
public record Readings(
    List<Station> stations, Map<Quantity, List<Real>> values, Optional<List<Reaction>> reactions) {

  public static Readings of(Solution solution, List<Station> stations) {
    Map<Quantity, List<Real>> values = new EnumMap<>(Quantity.class);
    for (Quantity quantity : Quantity.values()) {
      if (solution.gives(quantity)) {
        values.put(quantity, solution.values(quantity, stations));
      }
    }
    return new Readings(
        stations,
        values,
        solution.givesReactions() ? Optional.of(solution.reactions()) : Optional.empty());
  }

  /** Empty if the quantity was not given. */
  public List<Real> of(Quantity quantity) {
    return values.getOrDefault(quantity, List.of());
  }
}
