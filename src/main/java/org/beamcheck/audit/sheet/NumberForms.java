package org.beamcheck.audit.sheet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways in which people write a number, brought to one: an optional {@code -} or {@code ±}, then
 * a decimal with a point and perhaps an exponent, or a fraction. The printed digits are kept.
 */
public final class NumberForms {
  /** No number is longer, and the patterns below are never tried on longer text. */
  private static final int LONGEST = 1200;

  private static final Pattern DASHES = Pattern.compile("-{0,3}");
  private static final Pattern FRACTION = Pattern.compile("(?:(\\d+) )?(\\d+) ?/ ?(\\d*[1-9]\\d*)");
  private static final Pattern EXPONENT =
      Pattern.compile("(.*[\\d.,]) ?(?:[eEdD]|[x×·*] ?10(?:\\^|(?=[-+])))\\(?([-+]?\\d+)\\)?");
  private static final Pattern WHOLE =
      Pattern.compile("\\d*|[1-9]\\d{0,2}(?:_\\d{2,3})*+(?<=_\\d{3})");
  private static final Pattern DECIMALS = Pattern.compile("\\d*|(?:\\d{3} )++\\d{1,3}");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String RAISED = "0123456789+-";

  private NumberForms() {}

  /** Whether the cell is blank or a dash. */
  public static boolean isEmpty(String cell) {
    return cell.isEmpty()
        || (cell.length() <= 3 && DASHES.matcher(plainCharacters(cell)).matches());
  }

  /** Whether the cell is a number with either decimal mark. */
  static boolean isNumber(String cell) {
    return clean(cell, DecimalMark.POINT).isPresent() || clean(cell, DecimalMark.COMMA).isPresent();
  }

  /** The number in its one form, or empty if the text is none with this decimal mark. */
  static Optional<String> clean(String cell, DecimalMark mark) {
    if (isPlain(cell, mark.symbol())) {
      return Optional.of(cell.replace(',', '.'));
    }
    boolean plainlyOtherMark =
        isPlain(cell, mark.grouping())
            && cell.indexOf(mark.grouping()) != cell.length() - ",000".length();
    if (cell.isEmpty() || cell.length() > LONGEST || plainlyOtherMark) {
      return Optional.empty();
    }
    String text = plainCharacters(cell).strip();
    int last = text.length() - 1;
    if (last > 0 && text.charAt(0) == '(' && text.charAt(last) == ')') {
      return magnitude(text.substring(1, last), mark).map(number -> "-" + number);
    }
    if (text.startsWith("-") || text.startsWith("±")) {
      return magnitude(text.substring(1), mark).map(number -> text.charAt(0) + number);
    }
    if (text.endsWith("-")) {
      return magnitude(text.substring(0, last), mark).map(number -> "-" + number);
    }
    return magnitude(text.startsWith("+") ? text.substring(1) : text, mark);
  }

  /** The common case, decided without a pattern. */
  private static boolean isPlain(String cell, char mark) {
    int marks = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == mark ? ++marks > 1 : c < '0' || c > '9') {
        return false;
      }
    }
    return !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
  }

  private static Optional<String> magnitude(String unsigned, DecimalMark mark) {
    String text = unsigned.strip();
    if (text.endsWith("%")) {
      return decimal(text.substring(0, text.length() - 1).strip(), mark)
          .map(percent -> new BigDecimal(percent).movePointLeft(2).toPlainString());
    }
    Matcher fraction = FRACTION.matcher(text);
    if (text.indexOf('/') >= 0 && fraction.matches()) {
      BigInteger whole = new BigInteger(Objects.requireNonNullElse(fraction.group(1), "0"));
      BigInteger below = new BigInteger(fraction.group(3));
      return Optional.of(
          whole.multiply(below).add(new BigInteger(fraction.group(2))) + "/" + below);
    }
    Matcher scaled = EXPONENT.matcher(text);
    return scaled.matches()
        ? decimal(scaled.group(1), mark)
            .map(digits -> digits + "e" + new BigInteger(scaled.group(2)))
        : decimal(text, mark);
  }

  private static Optional<String> decimal(String text, DecimalMark mark) {
    int at = text.indexOf(mark.symbol());
    String whole = at < 0 ? text : text.substring(0, at);
    String decimals = at < 0 ? "" : text.substring(at + 1);
    String grouped = whole.replace(mark.grouping(), '_').replace(' ', '_').replace('\'', '_');
    if ((whole.isEmpty() && decimals.isEmpty())
        || whole.indexOf('_') >= 0
        || !WHOLE.matcher(grouped).matches()
        || !DECIMALS.matcher(decimals).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        grouped.replace("_", "") + (decimals.isEmpty() ? "" : "." + decimals.replace(" ", "")));
  }

  /** Typeset characters as typed ones. A superscript stays marked: 0.5² is not 0.52. */
  private static String plainCharacters(String cell) {
    StringBuilder plain = new StringBuilder(cell.length());
    boolean raised = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      int superscript = SUPERSCRIPTS.indexOf(c);
      if (c < 0x80) {
        plain.append(c);
      } else if (superscript >= 0) {
        plain.append(raised ? "" : "^").append(RAISED.charAt(superscript));
      } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
        plain.append('-');
      } else if (Character.isSpaceChar(c)) {
        plain.append(' ');
      } else if (c == '’') {
        plain.append('\'');
      } else if (Character.getType(c) != Character.FORMAT) {
        String typed = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
        boolean vulgarFraction = typed.length() > 1 && typed.indexOf('⁄') > 0;
        boolean footnote = Character.getType(c) == Character.OTHER_NUMBER && !vulgarFraction;
        plain.append(vulgarFraction ? " " : "").append(footnote ? "?" : typed.replace('⁄', '/'));
      }
      raised = superscript >= 0;
    }
    return plain.toString().replace("  ", " ");
  }
}
