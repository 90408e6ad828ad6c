package org.beamcheck.cli;

import java.util.List;
import org.beamcheck.input.Json;
import org.beamcheck.math.Decimals;
import org.beamcheck.math.Real;
import org.beamcheck.method.Methods;
import org.beamcheck.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "solvers",
    description = "List the solvers and what they promise.",
    footer = "  beamcheck solvers --json")
final class SolversCommand implements Runnable {
  @Mixin private Console console;

  @Override
  public void run() {
    console.print(
        () -> Methods.all().stream().map(SolversCommand::json).toList(),
        () ->
            TextTable.of(
                List.of("Solver", "Family", "Accuracy"),
                Methods.all().stream().map(SolversCommand::row).toList()));
  }

  private static Object json(Solver solver) {
    return Json.object()
        .put("name", solver.name())
        .put("family", solver.family())
        .put("exact", solver.accuracy().exact())
        .put("tolerance", solver.accuracy().tolerance());
  }

  private static List<String> row(Solver solver) {
    String tolerance = Decimals.brief(Real.of(solver.accuracy().tolerance()));
    return List.of(
        solver.name(),
        solver.family(),
        solver.accuracy().exact() ? "exact where rational, else " + tolerance : tolerance);
  }
}
