package org.beamcheck.report.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beamcheck.audit.Audit;
import org.beamcheck.audit.formula.FormulaAudit;
import org.beamcheck.audit.sheet.Cells;
import org.beamcheck.audit.table.CellValue;
import org.beamcheck.audit.table.TableAudit;
import org.beamcheck.input.Json;
import org.beamcheck.input.Prose;
import org.jspecify.annotations.Nullable;

/** The findings of an audit as JSON, and as rows for a page or a terminal. */
public final class AuditFindings {
  /** The columns of {@link #rows}. */
  public static final List<String> HEADER =
      List.of("Where", "Printed", "Computed", "Verdict", "Error", "Diagnosis");

  private AuditFindings() {}

  /** The wrong, unreadable and registered values of a table, in reading order. */
  public static List<CellValue> in(TableAudit audit) {
    return audit.table().values().stream()
        .filter(value -> value.isMisprint() || !value.isReadable())
        .toList();
  }

  /** The first few findings; those that no fault of the whole table explains come first. */
  public static List<List<String>> rows(TableAudit audit, int most) {
    Predicate<CellValue> explained =
        value ->
            value.isReadable()
                && audit.faults().stream().anyMatch(fault -> fault.explains().test(value));
    List<CellValue> findings = in(audit);
    return Stream.concat(
            findings.stream().filter(explained.negate()).limit(most),
            findings.stream().filter(explained).limit(most))
        .limit(most)
        .map(
            value ->
                List.of(
                    Cells.brief(audit.table().where(value)),
                    Cells.brief(value.text()),
                    audit.correct(value),
                    value.verdict().word(),
                    value.error().map(BigDecimal::toPlainString).orElse(""),
                    audit.diagnosis(value)))
        .toList();
  }

  /** What is wrong with a formula, in a sentence or two. */
  public static String sentence(FormulaAudit formula) {
    return formula
        .counterexample()
        .map(found -> found + (formula.diagnosis().isEmpty() ? "" : "\n" + formula.diagnosis()))
        .orElse("equal at " + Prose.count(formula.samples(), "sample"));
  }

  static Stream<ObjectNode> json(Audit audit) {
    String name = audit.description().name();
    return Stream.concat(
        audit.table().stream()
            .flatMap(table -> in(table).stream().map(value -> json(name, table, value))),
        audit.formulas().stream()
            .filter(formula -> formula.counterexample().isPresent())
            .map(formula -> json(name, formula)));
  }

  private static ObjectNode json(String name, TableAudit audit, CellValue value) {
    ObjectNode json = Json.object().put("description", name);
    json.put("row", audit.table().rowLabel(value.row()))
        .put("column", audit.table().columnLabel(value.column()));
    if (value.part() != CellValue.Part.WHOLE) {
      json.put("side", value.part().word());
    }
    return json.put("printed", value.text())
        .put("computed", orNull(audit.correct(value)))
        .put("verdict", value.verdict().word())
        .put("lastPlaces", value.error().orElse(null))
        .put("diagnosis", orNull(audit.diagnosis(value)));
  }

  private static ObjectNode json(String name, FormulaAudit formula) {
    FormulaAudit.Counterexample found = formula.counterexample().orElseThrow();
    ObjectNode json =
        Json.object()
            .put("description", name)
            .put("row", formula.name())
            .put("column", formula.quantity());
    json.put("printed", formula.printed()).put("computed", found.computed());
    json.put("verdict", formula.verdict().word()).put("diagnosis", orNull(formula.diagnosis()));
    found.parameters().forEach(json.putObject("counterexample")::put);
    return json.put("formulaGives", found.gives());
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
