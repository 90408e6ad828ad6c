package org.beamcheck.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.beamcheck.input.BadInputException;
import org.beamcheck.math.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final Scope SCOPE = Scope.of(Map.of("a", Measure.of(Rational.of(3))));

  private static Measure value(String text) {
    return Expression.parse(text).evaluate(SCOPE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-2^2; -4",
        "2^3^2; 512",
        "2^-2; 1/4",
        "1/3 + 0.1; 13/30",
        "8/4/2; 1",
        "[a + 1]*2; 8",
        "−a²; -9",
        "sqrt(9/4); 3/2",
        "16^(3/4); 8",
        "cos(0); 1",
        "macaulay(a - 4, 0); 0",
        "macaulay(a - 1, 3); 8",
        "0 < a < 2; 0",
        "a > 5 or a = 3 and 1 != 2; 1",
        "if(a > 0, 1, 1/0); 1",
        "max(1, a, 2); 3",
        "sum(n^2, n, 1, a); 14",
        "at(a*a, a, 5); 25",
        "1 ft; 0.3048",
        "1 kip; 4448.2216152605",
        "1/3 m; 1/3",
        "10 kN / 2 m; 5000",
        "3 ft + 2 in; 0.9652",
        "17e6 mm^4; 17e-6",
        "17e6 mm4; 17e-6",
        "5 kN·m²; 5000",
        "5 kN m; 5000",
        "1 kip-ft / 1 kip; 0.3048",
        "1 ksi * 1 in^2; 4448.2216152605",
        "2 kN/m * a; 6000"
      })
  void staysExact(String text, String expected) {
    assertThat(value(text).isExact()).isTrue();
    assertThat(value(text).value()).isEqualTo(Rational.parse(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sqrt(2)^2; 2",
        "sin(pi); 0",
        "exp(ln(7)); 7",
        "(-8)^(1/3); -2",
        "180 deg; pi",
        "integral(sin(t), t, 0, 3*pi); 2",
        "integral(abs(t), t, -1, 2); 2.5",
        "rate(a^3, a); 27",
        "rate(a*(a - 3)^2, a); 0",
        "rate(exp(a), a); exp(3)"
      })
  void aRoundedValueMatchesItsTruthAndNoNeighbour(String text, String truth) {
    assertThat(value(text).isExact()).isFalse();
    assertThat(value(text).matches(value(truth))).isTrue();
    assertThat(value(text).matches(value(truth + " + 0.002"))).isFalse();
  }

  @Test
  void theRootOfEverySquareIsExact() {
    for (int root = 0; root <= 64; root++) {
      assertThat(value("sqrt(" + root * root + "/144)")).isEqualTo(value(root + "/12"));
    }
  }

  @Test
  void roundingErrorStaysTight() {
    assertThat(value("pi*sqrt(2)").matches(value("pi*sqrt(2) + 1e-12"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "1/(a - 3); division by zero",
        "sqrt(-1); not real",
        "1 m + 1 N; dimensions differ",
        "sin(1 m); takes a plain number",
        "2 kpi; unknown unit 'kpi'",
        "2 a; needs a *",
        "b; unknown name 'b'",
        "sqr(2); did you mean 'sqrt'",
        "(1 + 2; expected ')', found the end",
        "1 + * 2; '*' at character 5",
        "1,5; expected an operator",
        "1e999999999; exponent is too large",
        "9^9^9^9; too long",
        "exp(1e5); not a finite",
        "sum(sum(sum(1, i, 1, 9999), j, 1, 9999), k, 1, 9999); too many operations"
      })
  void explainsAFault(String text, String cause) {
    assertThatThrownBy(() -> value(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void lengthCostsNoStackAndNestingIsLimited() {
    assertThat(value("1" + "+1".repeat(4000)).value()).isEqualTo(Rational.of(4001));
    assertThatThrownBy(() -> value("(".repeat(4000) + "1" + ")".repeat(4000)))
        .hasMessageContaining("levels of nesting");
  }

  @Test
  void anyTextGivesAValueOrAClearFault() {
    String[] pieces =
        "0 1 2.5 .5 1e9 1e-300 a pi m kN ft in4 deg + - * / ^ ( ) ( ) [ ] , < = and or sqrt( exp( ln( min( sum( at( rate( if( macaulay( ² ⁻ ' . e"
            .split(" ");
    Random random = new Random(7);
    int values = 0;
    for (int i = 0; i < 30_000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(8), 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(Collectors.joining(i % 2 == 0 ? " " : ""));
      try {
        assertThat(value(text).uncertainty()).as(text).isNotNegative();
        values++;
      } catch (BadInputException fault) {
        assertThat(fault.getMessage()).startsWith("in '");
      }
    }
    assertThat(values).isGreaterThan(500);
  }
}
