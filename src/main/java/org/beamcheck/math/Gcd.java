package org.beamcheck.math;

import java.math.BigInteger;

/** Greatest common divisors, where exact arithmetic spends most of its time. */
final class Gcd {
  private static final int WORD_BITS = 62;

  private Gcd() {}

  /** Stein's binary method. Neither argument may be {@code Long.MIN_VALUE}. */
  static long of(long first, long second) {
    long a = Math.abs(first);
    long b = Math.abs(second);
    if (a == 0 || b == 0) {
      return a | b;
    }
    int twos = Long.numberOfTrailingZeros(a | b);
    a >>= Long.numberOfTrailingZeros(a);
    while (b != 0 && a != 1) {
      b >>= Long.numberOfTrailingZeros(b);
      long smaller = Math.min(a, b);
      b = Math.abs(a - b);
      a = smaller;
    }
    return a << twos;
  }

  /**
   * Lehmer's method (Knuth, TAOCP 4.5.2, Algorithm L), which removes about thirty bits a pass where
   * {@link BigInteger#gcd} removes one.
   */
  static BigInteger of(BigInteger first, BigInteger second) {
    BigInteger u = first.abs().max(second.abs());
    BigInteger v = first.abs().min(second.abs());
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

  private static BigInteger combination(long a, BigInteger u, long b, BigInteger v) {
    return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
  }
}
