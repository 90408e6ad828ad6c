package org.beamcheck.math;

import java.math.BigInteger;

/** Greatest common divisors, where exact arithmetic spends most of its time. */
final class Gcd {
  private static final int WORD_BITS = 62;

  private Gcd() {}

  /** Euclid's method. Neither argument may be {@code Long.MIN_VALUE}. */
  static long of(long first, long second) {
    long a = first;
    long b = second;
    while (b != 0 && b != 1) {
      long rest = a % b;
      a = b;
      b = rest < 0 ? -rest : rest;
    }
    return b == 1 ? 1 : Math.abs(a);
  }

  /**
   * Lehmer's method (Knuth, TAOCP 4.5.2, Algorithm L), which removes about thirty bits a pass where
   * {@link BigInteger#gcd} removes one.
   */
  static BigInteger of(BigInteger first, BigInteger second) {
    if (first.equals(BigInteger.ONE) || second.equals(BigInteger.ONE)) {
      return BigInteger.ONE;
    }
    if (first.signum() != 0
        && second.signum() != 0
        && (isPowerOfTwo(first) || isPowerOfTwo(second))) {
      // Every rounded value has such a denominator.
      return BigInteger.ONE.shiftLeft(Math.min(first.getLowestSetBit(), second.getLowestSetBit()));
    }
    BigInteger u = first.abs();
    BigInteger v = second.abs();
    if (u.compareTo(v) < 0) {
      u = v;
      v = first.abs();
    }
    while (v.bitLength() > WORD_BITS) {
      int shift = u.bitLength() - (WORD_BITS - 1);
      long x = u.shiftRight(shift).longValue();
      long y = v.shiftRight(shift).longValue();
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (y + c != 0 && y + d != 0) {
        long quotient = (x + a) / (y + c);
        if (quotient != (x + b) / (y + d)) {
          break;
        }
        long nextC = a - quotient * c;
        long nextD = b - quotient * d;
        long nextY = x - quotient * y;
        a = c;
        b = d;
        x = y;
        c = nextC;
        d = nextD;
        y = nextY;
      }
      BigInteger remainder = b == 0 ? u.mod(v) : combination(c, u, d, v);
      u = b == 0 ? v : combination(a, u, b, v);
      v = remainder;
    }
    if (v.signum() == 0) {
      return u;
    }
    long rest = u.bitLength() <= WORD_BITS ? u.longValue() : u.mod(v).longValue();
    return BigInteger.valueOf(of(v.longValue(), rest));
  }

  static boolean isPowerOfTwo(BigInteger value) {
    return value.signum() > 0 && value.getLowestSetBit() == value.bitLength() - 1;
  }

  private static BigInteger combination(long a, BigInteger u, long b, BigInteger v) {
    return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
  }
}
