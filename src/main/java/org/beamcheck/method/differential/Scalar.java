package org.beamcheck.method.differential;

import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;

/**
 * A fraction, or a rounded number of about 32 digits. Arithmetic stays exact while both operands
 * are, so one algorithm serves both.
 */
public sealed interface Scalar permits Fraction, DoubleDouble {
  Scalar ZERO = new Fraction(Rational.ZERO);
  Scalar ONE = new Fraction(Rational.ONE);

  static Scalar exact(Rational value) {
    return new Fraction(value);
  }

  Scalar plus(Scalar other);

  Scalar minus(Scalar other);

  Scalar times(Scalar other);

  Scalar dividedBy(Scalar other);

  Scalar dividedBy(int divisor);

  Scalar negate();

  boolean isZero();

  /** The absolute value, to the precision of a double. */
  double magnitude();

  DoubleDouble rounded();

  /** The fraction itself, or the nearest double. */
  Real toReal();
}
