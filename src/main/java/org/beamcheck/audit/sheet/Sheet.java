package org.beamcheck.audit.sheet;

import java.util.List;
import java.util.Optional;
import org.beamcheck.input.BadInputException;

/**
 * The texts of a file's cells, titles and notes included.
 *
 * @param name how messages name the file
 * @param lines those that are not blank
 */
public record Sheet(String name, Format format, List<Line> lines) {
  public Sheet {
    lines = List.copyOf(lines);
  }

  /** How the cells were told apart. */
  public enum Format {
    TABS,
    SEMICOLONS,
    COMMAS,
    SPACES,
    WORKBOOK
  }

  /**
   * One row of the file, numbered from 1 as an editor would.
   *
   * @param prose the line as written if it may be a title or a note, whose commas divide no cells
   */
  public record Line(int number, List<String> cells, Optional<String> prose) {
    public Line {
      cells = List.copyOf(cells);
    }

    public Line(int number, List<String> cells) {
      this(number, cells, Optional.empty());
    }

    /** Blank past the last cell. */
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    int firstFilled() {
      int column = 0;
      while (column < cells.size() && cells.get(column).isEmpty()) {
        column++;
      }
      return column;
    }

    boolean isBlank() {
      return firstFilled() == cells.size();
    }
  }

  /** A cell's address as its owner would look it up. */
  String place(Line line, int column) {
    return format == Format.WORKBOOK
        ? "cell " + columnLetters(column) + line.number()
        : "line " + line.number() + ", column " + (column + 1);
  }

  BadInputException refusal(Line line, int column, String cause) {
    return new BadInputException(name + ", " + place(line, column) + ": " + cause);
  }

  private static String columnLetters(int column) {
    return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
