package org.beamcheck.math;

/** A number that knows whether it is exact. Arithmetic stays exact while both operands are. */
@PublicApi
public sealed interface Real permits Rational, Rounded {
  /** A floating-point result. NaN and infinities are kept, so that a check can report them. */
  static Real of(double value) {
    return new Rounded(value);
  }

  double doubleValue();

  int signum();

  Real negate();

  /** This number as a fraction; a rounded one becomes the short decimal that identifies it. */
  Rational toRational();

  default boolean isExact() {
    return this instanceof Rational;
  }

  default Real abs() {
    return signum() < 0 ? negate() : this;
  }

  default Real plus(Real other) {
    return this instanceof Rational a && other instanceof Rational b
        ? a.plus(b)
        : of(doubleValue() + other.doubleValue());
  }

  default Real minus(Real other) {
    return plus(other.negate());
  }

  default Real times(Real other) {
    return this instanceof Rational a && other instanceof Rational b
        ? a.times(b)
        : of(doubleValue() * other.doubleValue());
  }

  default Real dividedBy(Real other) {
    return this instanceof Rational a && other instanceof Rational b
        ? a.dividedBy(b)
        : of(doubleValue() / other.doubleValue());
  }
}
