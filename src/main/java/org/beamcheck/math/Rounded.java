package org.beamcheck.math;

import java.math.BigDecimal;

/** A number that has been through floating-point arithmetic. */
@PublicApi
public record Rounded(double value) implements Real {
  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public int signum() {
    return (int) Math.signum(value);
  }

  @Override
  public Real negate() {
    return new Rounded(-value);
  }

  @Override
  public Rational toRational() {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException(value + " is not a finite number");
    }
    return Rational.of(BigDecimal.valueOf(value));
  }

  @Override
  public String toString() {
    return Double.toString(value);
  }
}
