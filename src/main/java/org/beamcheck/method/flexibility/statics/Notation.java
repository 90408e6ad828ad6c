package org.beamcheck.method.flexibility.statics;

import java.util.List;
import org.beamcheck.math.Decimals;
import org.beamcheck.math.Real;

/** Algebra as text, for the working. */
public final class Notation {
  private Notation() {}

  /** Such as {@code 3 - 2 X1 + 0.5 X2}, with the unknowns numbered from {@code first}. */
  public static String sum(Amount constant, List<Amount> coefficients, String symbol, int first) {
    StringBuilder text = new StringBuilder(constant.isZero() ? "" : constant.toString());
    for (int i = 0; i < coefficients.size(); i++) {
      Real coefficient = coefficients.get(i).toReal();
      if (coefficient.signum() != 0) {
        boolean negative = coefficient.signum() < 0;
        text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
        text.append(Decimals.readable(coefficient.abs()) + " " + symbol + (first + i));
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }
}
