package org.beamcheck.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EllipticTest {
  @Test
  void completeIntegralHasItsKnownValues() {
    assertThat(new Elliptic(0).completeIntegral()).isEqualTo(Math.PI / 2);
    double lemniscatic = Math.pow(Gamma.gamma(0.25), 2) / (4 * Math.sqrt(Math.PI));
    assertThat(new Elliptic(0.5).completeIntegral()).isCloseTo(lemniscatic, within(2e-15));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.7", "1e-9, 1.3", "0.1, -2", "0.5, 0.4", "0.5, 3", "0.9, 1.5"})
  void functionsInvertTheIncompleteIntegral(double m, double amplitude) {
    DoubleUnaryOperator delta = angle -> Math.sqrt(1 - m * Math.pow(Math.sin(angle), 2));
    double argument =
        new GaussIntegratorFactory()
            .legendre(48, 0, Math.abs(amplitude))
            .integrate(angle -> 1 / delta.applyAsDouble(angle));

    Elliptic.Jacobi jacobi = new Elliptic(m).at(Math.copySign(argument, amplitude));

    assertThat(jacobi.sn()).isCloseTo(Math.sin(amplitude), within(1e-13));
    assertThat(jacobi.cn()).isCloseTo(Math.cos(amplitude), within(1e-13));
    assertThat(jacobi.dn()).isCloseTo(delta.applyAsDouble(amplitude), within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 1, Double.NaN})
  void refusesAParameterOutOfRange(double m) {
    assertThatThrownBy(() -> new Elliptic(m)).hasMessageContaining("below 1");
  }
}
