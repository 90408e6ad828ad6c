package org.beamcheck.cli;

import java.util.List;
import java.util.stream.Stream;

/** Rows of text in aligned columns, for a terminal. */
final class TextTable {
  private TextTable() {}

  /** A row shorter than the header ends in a remark, which sets no column's width. */
  static String of(List<String> header, List<List<String>> rows) {
    List<List<String>> lines = Stream.concat(Stream.of(header), rows.stream()).toList();
    int[] widths = new int[lines.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> line : lines) {
      for (int i = 0; i < line.size() - 1; i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder row = new StringBuilder();
      for (int i = 0; i < line.size(); i++) {
        row.append(line.get(i))
            .append(" ".repeat(Math.max(0, widths[i] - line.get(i).length()) + 2));
      }
      text.append(row.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
