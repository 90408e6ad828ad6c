package org.beamcheck.report.check;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.beamcheck.beam.Beam;
import org.beamcheck.beamfile.BeamJson;
import org.beamcheck.conformance.FaultGroup;
import org.beamcheck.conformance.subject.Wording;
import org.beamcheck.conformance.trial.Trial;
import org.beamcheck.input.Json;

/** Writes a group's smallest beam as a feature that fails until the solver is mended. */
final class FeatureText {
  private static final int COMMENT_LENGTH = 500;

  private FeatureText() {}

  /** The solver's own words go into comments of one line, so they can never become steps. */
  static String of(String solver, FaultGroup group) {
    Trial smallest = group.diagnosis().smallest();
    String check =
        smallest.beam().isMechanism()
            ? "Then every solver refuses it as a mechanism"
            : "When every applicable solver analyses it\n    Then the solvers agree";
    return String.join(
        "\n",
        comment("Found by checking " + solver + ". " + group.diagnosis().words()),
        comment("On this beam: " + smallest.message()),
        comment(
            "Run it with: beamcheck run THIS-FILE --command CMD --tolerance "
                + Wording.number(smallest.tolerance(), 3)),
        "Feature: A fault found by beamcheck check",
        "",
        "  Scenario: The smallest beam with the fault of " + group.first().tried().id(),
        "    Given the beam:",
        ("\"\"\"\n" + beamFile(smallest.beam()) + "\"\"\"").indent(6) + "    " + check,
        "");
  }

  /** A beam file with one part on each line. */
  static String beamFile(Beam beam) {
    StringJoiner file = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
    BeamJson.of(beam)
        .forEachEntry(
            (key, value) -> {
              String text =
                  value.path(0).isObject()
                      ? value
                          .valueStream()
                          .map(Json::compact)
                          .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
                      : Json.compact(value);
              file.add(Json.compact(key) + ": " + text);
            });
    return file.toString();
  }

  private static String comment(String text) {
    return "# " + Wording.excerpt(text, COMMENT_LENGTH);
  }
}
