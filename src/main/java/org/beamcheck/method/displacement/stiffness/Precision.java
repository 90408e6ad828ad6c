package org.beamcheck.method.displacement.stiffness;

import java.math.BigInteger;
import java.util.Arrays;
import org.beamcheck.math.Rational;

/** A number of bits to compute with, and the source of {@link Wide} numbers that have them. */
final class Precision {
  /** The first precision to try, which is enough for nearly every beam. */
  static final Precision DOUBLE_DOUBLE = new Precision(DoubleDouble.BITS);

  private final int bits;
  private final Wide zero;
  private final Wide one;
  private final Wide epsilon;
  private final Wide pi;

  private Precision(int bits) {
    this.bits = bits;
    zero = of(Rational.ZERO);
    one = of(Rational.ONE);
    epsilon = of(Rational.HALF.pow(bits));
    // Machin's formula.
    pi = arccot(5).times(of(Rational.of(16))).minus(arccot(239).times(of(Rational.of(4))));
  }

  Precision doubled() {
    return new Precision(2 * bits);
  }

  int bits() {
    return bits;
  }

  Wide of(Rational value) {
    return bits == DoubleDouble.BITS ? DoubleDouble.of(value) : BigFloat.of(value, bits);
  }

  Wide zero() {
    return zero;
  }

  Wide one() {
    return one;
  }

  /** The relative error of one operation. */
  Wide epsilon() {
    return epsilon;
  }

  Wide pi() {
    return pi;
  }

  Wide[] zeros(int count) {
    Wide[] zeros = new Wide[count];
    Arrays.fill(zeros, zero);
    return zeros;
  }

  /** The sine of so many half turns. Whole ones are taken off exactly. */
  Wide sinPi(Rational halfTurns) {
    BigInteger whole = halfTurns.numerator().divide(halfTurns.denominator());
    Wide angle = pi.times(of(halfTurns.minus(Rational.of(whole, BigInteger.ONE))));
    Wide minusSquare = angle.times(angle).negate();
    Wide sum = angle;
    Wide term = angle;
    for (int n = 2; term.exponent() > -bits; n += 2) {
      term = term.times(minusSquare).dividedBy(n * (n + 1));
      sum = sum.plus(term);
    }
    return whole.testBit(0) ? sum.negate() : sum;
  }

  private Wide arccot(int x) {
    Wide power = one.dividedBy(x);
    Wide sum = power;
    for (int n = 3; power.exponent() > -bits; n += 2) {
      power = power.dividedBy(-x * x);
      sum = sum.plus(power.dividedBy(n));
    }
    return sum;
  }
}
