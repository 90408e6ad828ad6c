package org.beamcheck.cli;

import java.nio.file.Path;
import java.util.Map;
import org.beamcheck.report.Report;
import org.beamcheck.report.output.OutputFolder;
import picocli.CommandLine.Option;

/** Where {@code run}, {@code check} and {@code audit} write their report. */
final class ReportOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "reports/latest",
      description = "Folder for the report (default: ${DEFAULT-VALUE}).")
  private Path folder;

  @Option(names = "--no-report", description = "Leave out index.html.")
  private boolean withoutHtml;

  Path folder() {
    return folder;
  }

  /** Fails before a long run, not after it. */
  void checkWritable() {
    new OutputFolder(folder).checkWritable(!withoutHtml);
  }

  /** Writes the report with any further files, and prints its path or its summary. */
  void publish(Report report, Map<String, String> files, Console console) {
    Path written = new OutputFolder(folder).write(report, !withoutHtml, files);
    console.say((withoutHtml ? "Summary: " : "Report: ") + written);
    if (console.wantsJson()) {
      console.out().print(OutputFolder.summary(report));
    }
  }
}
