package org.beamcheck.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.beamcheck.acceptance.FeatureFiles;
import org.beamcheck.acceptance.FeatureRunner;
import org.beamcheck.acceptance.PlannedScenario;
import org.beamcheck.acceptance.RunResult;
import org.beamcheck.acceptance.RunSettings;
import org.beamcheck.published.Coverage;
import org.beamcheck.report.acceptance.CoveragePage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "coverage",
    description = "Run the bundled features, and say which items of the publications they checked.",
    footer = "  beamcheck coverage --json")
final class CoverageCommand implements Callable<Integer> {
  @Option(names = "--markdown", description = "Print the page that is kept as reports/coverage.md.")
  private boolean markdown;

  @Mixin private Console console;

  @Override
  public Integer call() {
    RunSettings settings = RunSettings.standard();
    List<PlannedScenario> scenarios = FeatureFiles.select(List.of(), "");
    RunResult run;
    try (Progress progress = new Progress("Scenarios", scenarios.size())) {
      run = new FeatureRunner(settings).run(scenarios, done -> progress.step());
    }
    Coverage coverage = new Coverage(settings.sources(), run.checks());
    console.print(
        () -> CoveragePage.json(coverage),
        () -> markdown ? CoveragePage.of(coverage) : text(coverage));
    run.failures().forEach(failure -> console.err().println(failure.message()));
    coverage
        .unprovedErrata()
        .forEach(
            entry ->
                console
                    .err()
                    .println(
                        "no check bears out the erratum " + entry.item() + ", " + entry.where()));
    return ExitStatus.of(coverage.isComplete() && run.failures().isEmpty());
  }

  private static String text(Coverage coverage) {
    List<List<String>> rows =
        coverage.lines().stream()
            .map(
                line ->
                    List.of(
                        line.item().id(),
                        line.status().word(),
                        "" + line.checks().size(),
                        line.reason()))
            .toList();
    return TextTable.of(List.of("Item", "Status", "Checks", "Reason"), rows)
        + "\n"
        + TextTable.of(CoveragePage.totalsHeader(), CoveragePage.totals(coverage));
  }
}
