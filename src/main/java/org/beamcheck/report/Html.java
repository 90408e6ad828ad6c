package org.beamcheck.report;

import java.util.List;
import java.util.Locale;

/** Builds a piece of a page. Every string given to it is shown as text, never read as markup. */
public final class Html {
  /** The style sheet for fragments, which stand inside an element of class {@code bc}. */
  public static final String STYLE =
      ".bc{color:#1f2933;background:#fff}"
          + ".bc h4{margin:16px 0 6px;font-size:14px;font-weight:700}"
          + ".bc p{margin:6px 0;white-space:pre-line}"
          + ".bc svg{display:block;max-width:100%;height:auto}"
          + ".bc .scroll{overflow-x:auto;margin:6px 0}"
          + ".bc table{border-collapse:collapse;font-size:12px;font-variant-numeric:tabular-nums}"
          + ".bc td,.bc th{border:1px solid #cbd2d9;padding:3px 7px;text-align:left}"
          + ".bc th{background:#f0f3f6;font-weight:700}"
          + ".bc summary{margin:10px 0 4px;cursor:pointer;font-weight:700;display:list-item}"
          + ".bc .good{background:#e3f4e1}.bc .note{background:#fff6d6}"
          + ".bc .warn{background:#ffdfba}.bc .bad{background:#fbcfcb}.bc .muted{color:#7b8794}";

  /** The colour of a cell. */
  public enum Tone {
    PLAIN,
    /** Green: confirmed, passed. */
    GOOD,
    /** Yellow: imprecise. */
    NOTE,
    /** Orange: a registered erratum. */
    WARN,
    /** Red: wrong, failed. */
    BAD,
    /** Grey: declined, unreadable, empty. */
    MUTED
  }

  /** A table cell; the {@code hint}, if any, shows when the pointer rests on it. */
  public record Cell(String text, Tone tone, String hint) {
    public static Cell of(String text) {
      return new Cell(text, Tone.PLAIN, "");
    }

    public static Cell of(String text, Tone tone) {
      return new Cell(text, tone, "");
    }
  }

  private final StringBuilder markup = new StringBuilder();

  public Html heading(String text) {
    return element("h4", text);
  }

  /** Line breaks in the text are kept. */
  public Html paragraph(String text) {
    return element("p", text);
  }

  public Html list(List<String> items) {
    markup.append("<ul>");
    items.forEach(item -> element("li", item));
    markup.append("</ul>");
    return this;
  }

  /** A table with no header row if {@code header} is empty. */
  public Html table(List<String> header, List<List<Cell>> rows) {
    markup.append("<div class='scroll'><table>");
    if (!header.isEmpty()) {
      markup.append("<tr>");
      header.forEach(name -> element("th", name));
    }
    // HTML lets rows and cells go unclosed, which spares a large table a third of its size.
    for (List<Cell> row : rows) {
      markup.append("<tr>");
      row.forEach(this::cell);
    }
    markup.append("</table></div>");
    return this;
  }

  public Html textTable(List<String> header, List<List<String>> rows) {
    return table(header, rows.stream().map(row -> row.stream().map(Cell::of).toList()).toList());
  }

  public String fragment() {
    return markup.toString();
  }

  /**
   * Text made safe inside an element or a quoted attribute of HTML, SVG or XML. A character that
   * XML forbids becomes U+FFFD.
   */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length() + 16);
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(isLegalInXml(c) ? c : 0xFFFD);
              }
            });
    return safe.toString();
  }

  private static boolean isLegalInXml(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
  }

  private void cell(Cell cell) {
    markup.append("<td");
    if (cell.tone() != Tone.PLAIN) {
      markup.append(" class=").append(cell.tone().name().toLowerCase(Locale.ROOT));
    }
    if (!cell.hint().isEmpty()) {
      markup.append(" title='").append(escape(cell.hint())).append('\'');
    }
    markup.append('>').append(escape(cell.text()));
  }

  private Html element(String tag, String text) {
    markup.append('<').append(tag).append('>').append(escape(text));
    markup.append("</").append(tag).append('>');
    return this;
  }
}
