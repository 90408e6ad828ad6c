package org.beamcheck.audit.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamcheck.audit.sheet.Sheet.Line;
import org.beamcheck.input.BadInputException;

/**
 * Tells a table's header and rows from the titles and notes around them. A line that may be a row
 * is read or refused, never passed over.
 */
final class TableFinder {
  private final Sheet sheet;
  private final Shape shape;

  /** Blank columns to the left of the table. */
  private final int margin;

  private final int firstValue;
  private final List<String> remarks = new ArrayList<>();

  TableFinder(Sheet sheet, Shape shape) {
    this.sheet = sheet;
    this.shape = shape;
    this.margin =
        sheet.lines().stream()
            .filter(line -> shape.isLabel(line.cell(line.firstFilled())))
            .filter(
                line -> line.cells().stream().filter(cell -> !cell.isEmpty()).limit(2).count() == 2)
            .mapToInt(Line::firstFilled)
            .min()
            .orElse(0);
    this.firstValue = margin + shape.labelColumns();
  }

  static BadInputException noTable(String name, Shape shape) {
    String header =
        shape.headers().isEmpty()
            ? "a header of numeric labels (with a name or nothing in its first cell)"
            : "a header that names " + String.join(", ", shape.headers());
    return new BadInputException(
        name + ": no table found; expected " + header + ", then rows that begin with a number");
  }

  Table find() {
    List<Line> lines = sheet.lines();
    int firstRow = 0;
    while (firstRow < lines.size() && !isRowOfNumbers(lines.get(firstRow))) {
      firstRow++;
    }
    int header = header(firstRow);
    if (header < 0 || firstRow == lines.size()) {
      throw noTable(sheet.name(), shape);
    }
    List<Integer> rows = rows(header);
    List<Integer> columns =
        shape.headers().isEmpty()
            ? labelledColumns(lines.get(header))
            : namedColumns(lines.get(header));
    rows.forEach(row -> requireHeaders(lines.get(header), lines.get(row)));
    return new Table(sheet, shape, margin, header, rows, columns, remarks);
  }

  private boolean isRowOfNumbers(Line line) {
    return isLabelled(line) && numbers(line) > 0;
  }

  /** Of the lines above the first row, the one most like the header; -1 if none is. */
  private int header(int firstRow) {
    int header = -1;
    long most = shape.headers().isEmpty() ? 1 : 0;
    for (int index = 0; index < firstRow; index++) {
      List<String> cells = sheet.lines().get(index).cells().stream().skip(firstValue).toList();
      long likeness =
          shape.headers().isEmpty()
              ? cells.stream().filter(shape::isLabel).count()
              : shape.headersAmong(cells);
      // A title may match in one cell. A later line that matches in as many more is a damaged row.
      if (likeness > most || (likeness == most && most <= 1)) {
        header = index;
        most = likeness;
      }
    }
    return header;
  }

  private List<Integer> rows(int headerIndex) {
    List<Line> lines = sheet.lines();
    Line header = lines.get(headerIndex);
    int last = lines.size() - 1;
    while (last > headerIndex && !isRowOfNumbers(lines.get(last))) {
      last--;
    }
    List<Integer> rows = new ArrayList<>();
    for (int index = headerIndex + 1; index < lines.size(); index++) {
      Line line = lines.get(index);
      boolean adjoins = line.number() == lines.get(index - 1).number() + 1;
      if (isLabelled(line)) {
        if (line.cells().size() > firstValue
            && (index <= last || (adjoins && line.cells().size() >= header.cells().size()))) {
          rows.add(index);
        }
      } else if (!line.cells().equals(header.cells()) && numbers(line) > 0) {
        requireNote(line, header, index > last);
      }
    }
    return rows;
  }

  /**
   * A line with numbers and no label is a note only if it is mostly words, or a closing summary.
   */
  private void requireNote(Line line, Line header, boolean belowTable) {
    int column = margin;
    while (column < firstValue - 1
        && (line.cell(column).isEmpty() || shape.isLabel(line.cell(column)))) {
      column++;
    }
    String label = line.cell(column);
    boolean words = label.chars().filter(Character::isLetter).count() > label.length() / 2;
    boolean summary =
        label
            .toLowerCase(Locale.ROOT)
            .matches("(grand |sub)?total.*|sum.*|mean|average|max.*|min.*");
    boolean fillsRow = 2 * numbers(line) > filled(header);
    if (!words || (fillsRow && !summary && !(belowTable && label.matches(".*[ :].*")))) {
      throw sheet.refusal(
          line,
          column,
          label.isEmpty()
              ? "this row has values but no label"
              : "the row label '"
                  + Cells.brief(label)
                  + "' is not a number; mend it, or say what it stands for under labels");
    }
    if (fillsRow) {
      remarks.add("The row '" + Cells.brief(label) + "' has no numeric label and was not audited.");
    }
  }

  /** All but the last label may be left blank, to repeat the one above. */
  private boolean isLabelled(Line line) {
    for (int column = margin; column < firstValue - 1; column++) {
      if (!line.cell(column).isEmpty() && !shape.isLabel(line.cell(column))) {
        return false;
      }
    }
    return shape.isLabel(line.cell(firstValue - 1));
  }

  private long numbers(Line line) {
    return line.cells().stream().skip(firstValue).filter(Cells::holdsNumber).count();
  }

  private long filled(Line line) {
    return line.cells().stream().skip(firstValue).filter(cell -> !cell.isEmpty()).count();
  }

  private List<Integer> labelledColumns(Line header) {
    List<Integer> columns = new ArrayList<>();
    for (int column = firstValue; column < header.cells().size(); column++) {
      String label = header.cell(column);
      if (shape.isLabel(label)) {
        columns.add(column);
      } else if (label.chars().anyMatch(Character::isDigit)) {
        throw sheet.refusal(
            header,
            column,
            "the column label '"
                + Cells.brief(label)
                + "' is not a number; mend it, or say what it stands for under labels");
      } else if (!label.isEmpty()) {
        passOver(label);
      }
    }
    return columns;
  }

  /** In the order of the shape's headers. Names that differ only by case must match exactly. */
  private List<Integer> namedColumns(Line header) {
    List<Integer> columns = new ArrayList<>();
    for (String name : shape.headers()) {
      List<Integer> found = columnsWhere(header, name::equals);
      if (found.isEmpty()) {
        found =
            columnsWhere(
                header,
                cell ->
                    Cells.headerKey(cell).equals(Cells.headerKey(name))
                        && !shape.headers().contains(cell));
      }
      if (found.size() > 1) {
        throw sheet.refusal(header, found.get(1), "a second column is headed '" + name + "'");
      }
      if (found.isEmpty()) {
        String headers =
            header.cells().stream()
                .skip(firstValue)
                .map(Cells::brief)
                .limit(20)
                .collect(Collectors.joining(", "));
        throw sheet.refusal(
            header,
            margin,
            "no column is headed '" + name + "'; after the row labels the header has: " + headers);
      }
      columns.add(found.get(0));
    }
    columnsWhere(header, cell -> !cell.isEmpty()).stream()
        .filter(column -> !columns.contains(column))
        .forEach(column -> passOver(header.cell(column)));
    return columns;
  }

  private List<Integer> columnsWhere(Line header, Predicate<String> test) {
    return IntStream.range(firstValue, header.cells().size())
        .filter(column -> test.test(header.cell(column)))
        .boxed()
        .toList();
  }

  private void passOver(String header) {
    remarks.add("The column '" + Cells.brief(header) + "' is not described and was not audited.");
  }

  private void requireHeaders(Line header, Line row) {
    for (int column = firstValue; column < row.cells().size(); column++) {
      if (header.cell(column).isEmpty() && !row.cell(column).isEmpty()) {
        throw sheet.refusal(
            row,
            column,
            "'"
                + Cells.brief(row.cell(column))
                + "' stands under no header"
                + (sheet.format() == Sheet.Format.COMMAS
                    ? "; a number with a comma in it needs quotation marks"
                    : ""));
      }
    }
  }
}
