package org.beamcheck.method.displacement.stiffness;

/** A floating-point number wider than a double. Operands must come from one {@link Precision}. */
interface Wide {
  /** What {@link #exponent()} gives for zero: far below any other, yet safe to subtract from. */
  int ZERO_EXPONENT = Integer.MIN_VALUE / 2;

  Wide plus(Wide other);

  Wide times(Wide other);

  Wide dividedBy(Wide other);

  Wide dividedBy(int divisor);

  Wide negate();

  int signum();

  /** The binary logarithm of the magnitude, to within a few units. */
  int exponent();

  double doubleValue();

  default Wide minus(Wide other) {
    return plus(other.negate());
  }

  default Wide abs() {
    return signum() < 0 ? negate() : this;
  }

  default boolean exceeds(Wide other) {
    return minus(other).signum() > 0;
  }

  default Wide max(Wide other) {
    return other.exceeds(this) ? other : this;
  }
}
