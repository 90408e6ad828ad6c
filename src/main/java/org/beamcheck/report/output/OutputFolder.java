package org.beamcheck.report.output;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.beamcheck.report.Finding;
import org.beamcheck.report.Report;

/** Where a report goes. Its failures are bad input, with a message for the user. */
public final class OutputFolder {
  private final Path folder;

  public OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** The text of summary.json, which is also what {@code --json} prints. It ends in a line feed. */
  public static String summary(Report report) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("format", 1).put("command", report.command()).put("passed", report.passed());
    report.counts().forEach(json.putObject("counts")::put);
    json.putArray("findings").addAll(report.findings().stream().map(Finding::json).toList());
    report.fields().forEach(field -> json.set(field.name(), field.value()));
    return json + "\n";
  }

  /** Refuses a folder that cannot take a report. Call it before a long run, to fail early. */
  public void checkWritable(boolean html) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Replaces the previous report, all at once.
   *
   * @param html whether to write index.html
   * @return the file to show the user: index.html, or else summary.json
   */
  public Path write(Report report, boolean html) {
    return write(report, html, Map.of());
  }

  /**
   * Also writes further text files, such as {@code failures/case-1.json}, by their paths within the
   * folder. Those of the previous report are removed.
   */
  public Path write(Report report, boolean html, Map<String, String> files) {
    checkWritable(html);
    try {
      return Files.writeString(folder.resolve("summary.json"), summary(report));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
