package org.beamcheck.expression;

import java.math.BigInteger;
import java.util.Optional;
import org.beamcheck.input.BadInputException;
import org.beamcheck.input.Limits;
import org.beamcheck.math.Rational;

/** Powers and roots, exact where the result is rational. */
final class Powers {
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private Powers() {}

  static Measure raise(Measure base, Measure exponent) {
    if (!exponent.dimension().isNone()) {
      throw new DimensionException("an exponent cannot have a unit");
    }
    Rational power = exponent.value();
    Dimension dimension = base.dimension().pow(power);
    if (power.signum() < 0) {
      return Measure.of(Rational.ONE).dividedBy(raise(base, exponent.negate()));
    }
    if (exponent.isExact() && power.isInteger()) {
      return whole(base, power.numerator()).withDimension(dimension);
    }
    if (base.isExact() && exponent.isExact() && isEvenRoot(power)) {
      Optional<Rational> root = squareRoot(base.value());
      if (root.isPresent()) {
        return raise(Measure.of(root.get()), exponent.times(Rational.TWO)).withDimension(dimension);
      }
    }
    return rounded(base, exponent).withDimension(dimension);
  }

  static void requireModestSize(double bits) {
    if (bits > Limits.RESULT_DIGITS * BITS_PER_DIGIT) {
      throw new BadInputException(
          "the result is too long: the limit is " + Limits.RESULT_DIGITS + " digits");
    }
  }

  private static Measure whole(Measure base, BigInteger power) {
    if (base.isExact() && base.value().bitLength() > 1) {
      requireModestSize((base.value().bitLength() - 1) * power.doubleValue());
      return Measure.of(base.value().pow(power.intValueExact()));
    }
    Measure result = Measure.of(Rational.ONE);
    for (int bit = power.bitLength() - 1; bit >= 0; bit--) {
      result = result.times(result);
      result = power.testBit(bit) ? result.times(base) : result;
    }
    return result;
  }

  /** Only 0 and 1 have rational roots of a longer order than this, within the limit on digits. */
  private static boolean isEvenRoot(Rational power) {
    return !power.denominator().testBit(0) && power.denominator().bitLength() < Integer.SIZE;
  }

  private static Optional<Rational> squareRoot(Rational square) {
    if (square.signum() < 0
        || !mayBeSquare(square.numerator())
        || !mayBeSquare(square.denominator())) {
      return Optional.empty();
    }
    Rational root = Rational.of(square.numerator().sqrt(), square.denominator().sqrt());
    return root.times(root).equals(square) ? Optional.of(root) : Optional.empty();
  }

  /** A square is a power of 4 times one more than a multiple of 8, which rules most numbers out. */
  private static boolean mayBeSquare(BigInteger whole) {
    int twos = whole.getLowestSetBit();
    return whole.signum() == 0
        || (twos % 2 == 0 && !whole.testBit(twos + 1) && !whole.testBit(twos + 2));
  }

  private static Measure rounded(Measure base, Measure exponent) {
    Rational power = exponent.value();
    boolean negative = base.signum() < 0;
    if (negative && !(exponent.isExact() && power.denominator().testBit(0))) {
      throw new UndefinedException("the root of a negative number is not real");
    }
    double size = Math.abs(base.doubleValue());
    double result = StrictMath.pow(size, power.doubleValue());
    double error = StrictMath.pow(size + base.uncertainty(), power.doubleValue()) - result;
    if (size > 0) {
      double drift = exponent.uncertainty() + Measure.ROUNDING * power.doubleValue();
      error += result * (Math.abs(Math.log(size)) + 1) * drift;
    }
    return Measure.rounded(negative && power.numerator().testBit(0) ? -result : result, 2 * error);
  }
}
