package org.beamcheck.math;

import java.math.BigInteger;
import java.util.Optional;

/** Recognises a fraction from a close approximation of it. */
public final class ContinuedFraction {
  private static final int MOST_BITS = 40;

  private ContinuedFraction() {}

  /** The first convergent within a relative error of a positive x, unless it is a long one. */
  public static Optional<Rational> simplest(Rational x, double relativeError) {
    BigInteger[] tops = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] bottoms = {BigInteger.ONE, BigInteger.ZERO};
    Rational rest = x;
    while (bottoms[1].bitLength() <= MOST_BITS) {
      BigInteger whole = rest.numerator().divide(rest.denominator());
      tops = new BigInteger[] {tops[1], whole.multiply(tops[1]).add(tops[0])};
      bottoms = new BigInteger[] {bottoms[1], whole.multiply(bottoms[1]).add(bottoms[0])};
      Rational convergent = Rational.of(tops[1], bottoms[1]);
      if (convergent.minus(x).abs().doubleValue() <= relativeError * x.doubleValue()) {
        return Optional.of(convergent);
      }
      rest = rest.minus(Rational.of(whole, BigInteger.ONE)).reciprocal();
    }
    return Optional.empty();
  }
}
