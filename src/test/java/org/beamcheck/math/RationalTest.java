package org.beamcheck.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.math.MathContext;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {
  /** Sizes on both sides of the change from longs to big integers; some over a power of two. */
  @Provide
  Arbitrary<BigFraction> fractions() {
    return Arbitraries.randomValue(
        random -> {
          int[] bits = {3, 30, 31, 32, 61, 62, 63, 64, 300};
          BigInteger shared = new BigInteger(bits[random.nextInt(bits.length)], random).setBit(0);
          BigInteger top = new BigInteger(bits[random.nextInt(bits.length)], random);
          int size = bits[random.nextInt(bits.length)];
          BigInteger bottom =
              random.nextInt(4) == 0
                  ? BigInteger.ONE.shiftLeft(size)
                  : new BigInteger(size, random).add(BigInteger.ONE);
          return new BigFraction(
              random.nextBoolean() ? top : top.multiply(shared).negate(), bottom);
        });
  }

  private static Rational of(BigFraction fraction) {
    return Rational.of(fraction.getNumerator(), fraction.getDenominator());
  }

  @Property(seed = "1", tries = 3000)
  void arithmeticAgreesWithCommonsMath(
      @ForAll("fractions") BigFraction a, @ForAll("fractions") BigFraction b) {
    assertThat(of(a).plus(of(b))).isEqualTo(of(a.add(b)));
    assertThat(of(a).minus(of(b))).isEqualTo(of(a.subtract(b)));
    assertThat(of(a).times(of(b))).isEqualTo(of(a.multiply(b)));
    assertThat(of(a).pow(3)).isEqualTo(of(a.pow(3)));
    assertThat(Integer.signum(of(a).compareTo(of(b)))).isEqualTo(a.compareTo(b));
    assertThat(Rational.parse(of(a).toString())).isEqualTo(of(a));
    assertThat(of(a).doubleValue())
        .isEqualTo(Double.parseDouble(of(a).toDecimal(new MathContext(200)).toString()));
  }

  @Property(seed = "2", tries = 1000)
  void commonDivisorsAgreeWithTheJdk(
      @ForAll("fractions") BigFraction a, @ForAll("fractions") BigFraction b) {
    BigInteger first = a.getNumerator().multiply(b.getDenominator());
    BigInteger second = b.getNumerator().multiply(b.getDenominator());
    assertThat(Gcd.of(first, second)).isEqualTo(first.gcd(second));
  }

  @Test
  void convertsTermsOfAnySizeToDouble() {
    BigInteger huge = BigInteger.TEN.pow(900);
    assertThat(Rational.of(huge.add(BigInteger.ONE), huge.shiftLeft(2)).doubleValue())
        .isEqualTo(0.25);
  }

  @Test
  void readsDecimalsExactlyAndRefusesDivisionByZero() {
    assertThat(Rational.parse("0.1")).isEqualTo(Rational.of(1, 10));
    assertThat(Rational.of(Long.MIN_VALUE, -2)).isEqualTo(Rational.TWO.pow(62));
    assertThatThrownBy(() -> Rational.of(1, 0)).hasMessage("division by zero");
  }

  @ParameterizedTest
  @CsvSource({"1/3, 0.333333", "-1250, -1250", "1e-9, 1e-9", "17e12, 1.7e13", "0, 0"})
  void printsBriefly(String value, String text) {
    assertThat(Decimals.brief(Rational.parse(value))).isEqualTo(text);
  }
}
