package org.beamcheck.cli;

import java.util.List;
import org.beamcheck.input.BadInputException;
import org.beamcheck.input.Suggestions;
import org.beamcheck.method.Methods;
import org.beamcheck.solver.Solver;

/** Looks built-in solvers up by the names that users give. */
final class SolverNames {
  private SolverNames() {}

  static Solver find(String name) {
    List<String> known = Methods.all().stream().map(Solver::name).toList();
    return Methods.named(name)
        .orElseThrow(
            () -> new BadInputException("--solver", Suggestions.unknown("solver", name, known)));
  }

  /** The named solvers, or all if none is named. */
  static List<Solver> findOrAll(List<String> names) {
    return names.isEmpty()
        ? Methods.all()
        : names.stream().distinct().map(SolverNames::find).toList();
  }
}
