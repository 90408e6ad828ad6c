package org.beamcheck.method.differential.integration;

import org.beamcheck.math.Rational;
import org.beamcheck.method.differential.DoubleDouble;
import org.beamcheck.method.differential.Fraction;
import org.beamcheck.method.differential.Scalar;

/**
 * The arithmetic of one analysis.
 *
 * @param mostBits the longest fraction worth carrying; zero for rounded arithmetic
 */
record Precision(int mostBits) {
  static final Precision ROUNDED = new Precision(0);

  private static final int BITS_FOR_ONE_REGION = 32_768;

  /** Work on a fraction grows with the square of its length, so this bounds the whole work. */
  static Precision exactFor(int regions) {
    return new Precision((int) Math.ceil(BITS_FOR_ONE_REGION / Math.sqrt(regions)));
  }

  boolean isExact() {
    return mostBits > 0;
  }

  Scalar of(Rational value) {
    return isExact() ? Scalar.exact(value) : DoubleDouble.of(value);
  }

  /** The same number, unless it is a fraction that has outgrown this precision. */
  Scalar checked(Scalar number) {
    if (isExact() && number instanceof Fraction exact && exact.value().bitLength() > mostBits) {
      throw new TooManyDigitsException();
    }
    return number;
  }

  /** Abandons an exact analysis, which is then repeated in rounded arithmetic. */
  static final class TooManyDigitsException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
