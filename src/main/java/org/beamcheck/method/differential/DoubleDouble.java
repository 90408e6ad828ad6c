package org.beamcheck.method.differential;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;

/**
 * A number held as the unevaluated sum of two doubles, which gives about 32 digits (T. J. Dekker,
 * Numerische Mathematik 18, 1971).
 */
public record DoubleDouble(double high, double low) implements Scalar {
  public static final DoubleDouble PI = new DoubleDouble(Math.PI, 1.2246467991473532e-16);

  /** A series may stop at a term that is this small a share of its largest. */
  public static final double NEGLIGIBLE = 0x1p-108;

  private static final int MANTISSA_BITS = 53;
  private static final int QUOTIENT_BITS = 112;
  private static final double SPLITTER = 0x1p27 + 1;

  public static DoubleDouble of(double value) {
    return new DoubleDouble(value, 0);
  }

  public static DoubleDouble of(Rational value) {
    if (value.isInteger() && value.bitLength() <= MANTISSA_BITS) {
      return of(value.doubleValue());
    }
    BigInteger above = value.numerator();
    BigInteger below = value.denominator();
    if (value.bitLength() <= MANTISSA_BITS) {
      return of(above.doubleValue()).dividedBy(of(below.doubleValue()));
    }
    int shift = QUOTIENT_BITS - above.bitLength() + below.bitLength();
    BigInteger quotient = above.shiftLeft(shift).divide(below);
    int tail = quotient.bitLength() - MANTISSA_BITS;
    BigInteger head = quotient.shiftRight(tail);
    return sum(
        Math.scalb(head.doubleValue(), tail - shift),
        Math.scalb(quotient.subtract(head.shiftLeft(tail)).doubleValue(), -shift));
  }

  @Override
  public DoubleDouble plus(Scalar other) {
    if (other.isZero()) {
      return this;
    }
    DoubleDouble that = other.rounded();
    double highs = high + that.high;
    double lows = low + that.low;
    double carry = sumError(high, that.high, highs) + lows;
    double total = highs + carry;
    return sum(total, sumError(highs, carry, total) + sumError(low, that.low, lows));
  }

  @Override
  public DoubleDouble minus(Scalar other) {
    return other.isZero() ? this : plus(other.negate());
  }

  @Override
  public DoubleDouble times(Scalar other) {
    if (isZero() || other.isZero()) {
      return of(0);
    }
    DoubleDouble that = other.rounded();
    double product = high * that.high;
    return sum(
        product, productError(high, that.high, product) + (high * that.low + low * that.high));
  }

  @Override
  public DoubleDouble dividedBy(Scalar other) {
    DoubleDouble that = other.rounded();
    double first = high / that.high;
    return sum(first, minus(that.times(of(first))).high / that.high);
  }

  @Override
  public DoubleDouble dividedBy(int divisor) {
    double first = high / divisor;
    double product = first * divisor;
    return sum(first, (high - product - productError(first, divisor, product) + low) / divisor);
  }

  @Override
  public DoubleDouble negate() {
    return new DoubleDouble(-high, -low);
  }

  @Override
  public boolean isZero() {
    return high == 0;
  }

  @Override
  public double magnitude() {
    return Math.abs(high);
  }

  @Override
  public DoubleDouble rounded() {
    return this;
  }

  @Override
  public Real toReal() {
    return Real.of(isZero() ? 0 : high);
  }

  /** The fraction that this number is, to its last bit. */
  public Rational toRational() {
    return Rational.of(new BigDecimal(high).add(new BigDecimal(low)));
  }

  /** The square root of a positive number, by one step of Newton's method. */
  public DoubleDouble sqrt() {
    DoubleDouble guess = of(Math.sqrt(high));
    return guess.plus(dividedBy(guess)).dividedBy(2);
  }

  /** sin(pi x). The angle is reduced exactly, so whole turns cost no digits. */
  public static DoubleDouble sinPi(Rational x) {
    BigDecimal nearest = x.toDecimal(0, RoundingMode.HALF_EVEN);
    DoubleDouble angle = PI.times(of(x.minus(Rational.of(nearest))));
    DoubleDouble square = angle.times(angle).negate();
    DoubleDouble term = angle;
    DoubleDouble sine = angle;
    for (int n = 2; term.magnitude() > NEGLIGIBLE * angle.magnitude(); n += 2) {
      term = term.times(square).dividedBy(n * (n + 1));
      sine = sine.plus(term);
    }
    return nearest.toBigInteger().testBit(0) ? sine.negate() : sine;
  }

  /** cos(pi x). */
  public static DoubleDouble cosPi(Rational x) {
    return sinPi(x.plus(Rational.HALF));
  }

  private static DoubleDouble sum(double a, double b) {
    double sum = a + b;
    return new DoubleDouble(sum, sumError(a, b, sum));
  }

  private static double sumError(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  /** Splits the factors in half, because {@link Math#fma} is very slow without the instruction. */
  private static double productError(double a, double b, double product) {
    double aHigh = upperHalf(a);
    double bHigh = upperHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static double upperHalf(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }
}
