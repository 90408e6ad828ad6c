package org.beamcheck.method.displacement.stiffness;

import java.math.BigInteger;
import org.beamcheck.math.Rational;

/**
 * A binary floating-point number with as many bits as asked for: mantissa times 2 to the scale.
 * Unlike {@link java.math.BigDecimal} it rounds by a shift, where that needs a division.
 */
record BigFloat(BigInteger mantissa, int scale, int bits) implements Wide {
  private static final int LONG_BITS = 62;

  static Wide of(Rational value, int bits) {
    return new BigFloat(value.numerator(), 0, bits)
        .dividedBy(new BigFloat(value.denominator(), 0, bits));
  }

  private BigFloat rounded(BigInteger digits, int power) {
    int excess = Math.max(0, digits.bitLength() - bits);
    return new BigFloat(digits.shiftRight(excess), digits.signum() == 0 ? 0 : power + excess, bits);
  }

  @Override
  public Wide plus(Wide other) {
    BigFloat that = (BigFloat) other;
    if (Math.abs(exponent() - that.exponent()) > bits + 1) {
      return exponent() > that.exponent() ? this : that;
    }
    int common = Math.min(scale, that.scale);
    return rounded(
        mantissa.shiftLeft(scale - common).add(that.mantissa.shiftLeft(that.scale - common)),
        common);
  }

  @Override
  public Wide times(Wide other) {
    BigFloat that = (BigFloat) other;
    return rounded(mantissa.multiply(that.mantissa), scale + that.scale);
  }

  @Override
  public Wide dividedBy(Wide other) {
    BigFloat that = (BigFloat) other;
    int shift = Math.max(0, bits + that.mantissa.bitLength() - mantissa.bitLength());
    return rounded(mantissa.shiftLeft(shift).divide(that.mantissa), scale - that.scale - shift);
  }

  @Override
  public Wide dividedBy(int divisor) {
    return dividedBy(new BigFloat(BigInteger.valueOf(divisor), 0, bits));
  }

  @Override
  public Wide negate() {
    return new BigFloat(mantissa.negate(), scale, bits);
  }

  @Override
  public int signum() {
    return mantissa.signum();
  }

  @Override
  public int exponent() {
    return signum() == 0 ? ZERO_EXPONENT : mantissa.bitLength() + scale;
  }

  @Override
  public double doubleValue() {
    int excess = Math.max(0, mantissa.bitLength() - LONG_BITS);
    return Math.scalb(mantissa.shiftRight(excess).doubleValue(), scale + excess);
  }
}
