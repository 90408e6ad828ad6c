package org.beamcheck.method.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamcheck.method.differential.Examples.n;

import java.math.BigInteger;
import java.util.Random;
import org.beamcheck.math.Rational;
import org.junit.jupiter.api.Test;

class DoubleDoubleTest {
  private static void assertThirtyDigits(DoubleDouble actual, Rational expected) {
    assertThat(actual.toRational().dividedBy(expected).minus(Rational.ONE).abs())
        .isLessThan(n("1e-30"));
  }

  @Test
  void keepsThirtyDigitsOfEachOperation() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Rational a = fraction(random);
      Rational b = fraction(random);
      DoubleDouble rounded = DoubleDouble.of(a);
      assertThirtyDigits(rounded.negate(), a.negate());
      assertThirtyDigits(DoubleDouble.of(a.negate()), a.negate());
      assertThirtyDigits(rounded.plus(DoubleDouble.of(b)), a.plus(b));
      assertThirtyDigits(rounded.times(Scalar.exact(b)), a.times(b));
      assertThirtyDigits(rounded.dividedBy(DoubleDouble.of(b)), a.dividedBy(b));
      assertThirtyDigits(rounded.dividedBy(-37), a.dividedBy(-37));
      assertThirtyDigits(rounded.times(rounded).sqrt(), a);
    }
  }

  @Test
  void takesSinesOfAnyNumberOfTurns() {
    assertThirtyDigits(DoubleDouble.sinPi(n("6000000001/6")), Rational.HALF);
    assertThirtyDigits(DoubleDouble.cosPi(n("-2/3")), Rational.HALF.negate());
    assertThat(DoubleDouble.sinPi(n(7)).isZero()).isTrue();
  }

  @Test
  void takesComplexExponentials() {
    Complex turned = new Complex(DoubleDouble.of(1), DoubleDouble.PI).exp();
    assertThirtyDigits(turned.real(), n("-2.718281828459045235360287471352662"));
    assertThat(Complex.of(-1e9, 1e9).exp()).isEqualTo(Complex.ZERO);
  }

  private static Rational fraction(Random random) {
    return Rational.of(
        new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE),
        new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE));
  }
}
