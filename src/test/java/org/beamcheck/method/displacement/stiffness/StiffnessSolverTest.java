package org.beamcheck.method.displacement.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beamcheck.math.Rational.ZERO;
import static org.beamcheck.math.Rational.of;
import static org.beamcheck.math.Rational.parse;
import static org.beamcheck.solver.Quantity.DEFLECTION;
import static org.beamcheck.solver.Quantity.MOMENT;
import static org.beamcheck.solver.Quantity.SHEAR;
import static org.beamcheck.solver.Quantity.SLOPE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Foundation;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Section;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.method.Methods;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StiffnessSolverTest {
  private static final Solver STIFFNESS = Methods.named("stiffness").orElseThrow();
  private static final Rational L = of(7);
  private static final Rational EI = of(300);

  private static Beam.Builder simpleSpan() {
    return Beam.uniform(L, EI).add(Support.pin(ZERO)).add(Support.roller(L));
  }

  private static double at(Solution solution, Quantity quantity, Rational x) {
    return solution.value(quantity, Station.rightOf(x)).doubleValue();
  }

  private static double term(Solution solution, String name, long... arguments) {
    List<Rational> indices = Arrays.stream(arguments).mapToObj(Rational::of).toList();
    return solution.working().terms().get(name).function().apply(indices).doubleValue();
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-9));
  }

  @Test
  void reproducesDrangsHalfSpanElement() {
    double l = 7;
    double ei = 300;
    double w = 5;
    Rational half = of(7, 2);
    Beam beam =
        Beam.uniform(half, EI)
            .add(Support.pin(ZERO))
            .add(Support.guided(half))
            .add(Load.Distributed.uniform(ZERO, half, of(-5)))
            .build();
    for (Solver solver : List.of(STIFFNESS, STIFFNESS.truncatedTo(1, "elements").orElseThrow())) {
      Solution solution = solver.solve(beam);
      assertClose(term(solution, "k", 1, 2, 4), 2 * ei / (l / 2));
      assertClose(term(solution, "f", 1, 4), w * l * l / 48);
      assertClose(term(solution, "K", 1, 1), 8 * ei / (l * l * l) * l * l);
      assertClose(term(solution, "K", 2, 1), 8 * ei / (l * l * l) * -3 * l);
      assertClose(term(solution, "K", 2, 2), 8 * ei / (l * l * l) * 12);
      assertClose(term(solution, "F", 1), -w * l * l / 48);
      assertClose(term(solution, "F", 2), -w * l / 4);
      assertClose(term(solution, "Kinverse", 1, 2), l / (24 * ei) * 3 * l);
      assertClose(term(solution, "U", 1), -w * l * l * l / (24 * ei));
      assertClose(term(solution, "U", 2), -5 * w * l * l * l * l / (384 * ei));
      assertThatThrownBy(() -> term(solution, "U", 3)).hasMessageContaining("no unknown 3");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5", "1e-5", "1e-12", "1e-60"})
  void keepsItsDigitsOnAShortOverhang(String text) {
    Rational overhang = parse(text);
    Rational tip = L.plus(overhang);
    Solution solution =
        STIFFNESS.solve(
            Beam.uniform(tip, EI)
                .add(Support.pin(ZERO))
                .add(Support.roller(L))
                .add(new Load.Force(tip, of(-4)))
                .build());
    double a = overhang.doubleValue();
    assertClose(at(solution, SLOPE, ZERO), 4 * a * 7 / (6 * 300));
    assertClose(at(solution, SHEAR, L), 4);
    assertClose(solution.reactions().get(0).force().doubleValue(), -4 * a / 7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-40", "1e-8", "50", "1e16", "1e200"})
  void solvesASpanOnSpringsOfAnyStiffness(String text) {
    Rational k = parse(text);
    Solution solution =
        STIFFNESS.solve(
            Beam.uniform(L, EI)
                .add(Support.spring(ZERO, k))
                .add(Support.spring(L, k))
                .add(new Load.Force(of(2), of(-14)))
                .build());
    assertClose(at(solution, MOMENT, of(2)), 20);
    assertClose(solution.reactions().get(1).force().doubleValue(), 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 1e6, 1e-6})
  void solvesATaperedCantileverUnderACouple(double ratio) {
    Rational tipEi = EI.times(Real.of(ratio).toRational());
    Solution solution =
        STIFFNESS.solve(
            Beam.ofLength(L)
                .add(new Section(ZERO, L, EI, tipEi))
                .add(Support.fixed(ZERO))
                .add(new Load.Couple(L, of(3)))
                .build());
    assertClose(at(solution, SLOPE, L), 3 * 7 * Math.log(ratio) / (300 * (ratio - 1)));
    assertThat(at(solution, SHEAR, of(3))).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-12", "3, 2", "200, 2", "2, 3.3e8"})
  void solvesASineLoadOnAFoundation(int halfWaves, String modulus) {
    Solution solution =
        STIFFNESS.solve(
            simpleSpan()
                .add(new Foundation(ZERO, L, parse(modulus)))
                .add(new Load.Sine(of(-2), halfWaves))
                .build());
    double rate = halfWaves * Math.PI / 7;
    double amplitude = -2 / (300 * Math.pow(rate, 4) + Double.parseDouble(modulus));
    assertClose(at(solution, DEFLECTION, of(2)), amplitude * Math.sin(2 * rate));
    assertClose(at(solution, MOMENT, of(2)), -300 * rate * rate * amplitude * Math.sin(2 * rate));
  }

  @ParameterizedTest
  @ValueSource(ints = {160, 2000})
  void matchesTheInfiniteBeamOnALongFoundation(int length) {
    Rational middle = of(length, 2);
    Solution solution =
        STIFFNESS.solve(
            Beam.uniform(of(length), EI)
                .add(new Foundation(ZERO, of(length), of(1200)))
                .add(new Load.Force(middle, of(-8)))
                .build());
    assertClose(at(solution, DEFLECTION, middle), -8.0 / (2 * 1200));
    assertClose(at(solution, MOMENT, middle.plus(of(1))), 2 * (Math.cos(1) - Math.sin(1)) / Math.E);
  }

  @Test
  void leavesDoublesWhenLoadsCancel() {
    Rational gap = parse("1e-11");
    Beam beam =
        simpleSpan()
            .add(new Load.Force(of(2), of(1)))
            .add(new Load.Force(of(2).plus(gap), of(-1)))
            .build();
    assertClose(at(STIFFNESS.solve(beam), SHEAR, ZERO), -1e-11 / 7);
  }

  @Test
  void givesZerosWhereSettlementStrainsNothing() {
    Solution solution =
        STIFFNESS.solve(
            Beam.uniform(L, EI)
                .add(Support.pin(ZERO))
                .add(Support.roller(of(3)).withSettlement(of(1, 7)))
                .build());
    assertClose(at(solution, DEFLECTION, L), 1.0 / 3);
    assertThat(at(solution, MOMENT, of(1))).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void solvesTenThousandSpans(boolean onSprings) {
    Rational length = of(10_000);
    Beam.Builder beam =
        Beam.uniform(length, EI).add(Load.Distributed.uniform(ZERO, length, of(-12)));
    for (int i = 0; i <= 10_000; i++) {
      beam.add(onSprings ? Support.spring(of(i), of(9000)) : Support.pin(of(i)));
    }
    Solution solution = STIFFNESS.solve(beam.build());
    assertClose(at(solution, MOMENT, of(5000)), -1);
    assertClose(solution.reactions().get(5000).force().doubleValue(), 12);
  }

  @ParameterizedTest
  @CsvSource({"DEFLECTION, 4", "SLOPE, 3", "MOMENT, 2", "SHEAR, 1"})
  void hermiteElementsConvergeAtTheirOrder(Quantity quantity, int order) {
    Beam beam =
        Beam.ofLength(L)
            .add(new Section(ZERO, L, EI, of(450)))
            .add(Support.fixed(ZERO))
            .add(new Foundation(ZERO, L, of(5)))
            .add(new Load.Sine(of(-2), 1))
            .build();
    double ratio = hermiteError(beam, quantity, 16) / hermiteError(beam, quantity, 32);
    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(order, within(0.15));
  }

  private static double hermiteError(Beam beam, Quantity quantity, int elements) {
    Solution converged = STIFFNESS.solve(beam);
    Solution cut = STIFFNESS.truncatedTo(elements, "elements").orElseThrow().solve(beam);
    return IntStream.rangeClosed(0, 4 * elements)
        .mapToObj(i -> L.times(of(i, 4L * elements)))
        .mapToDouble(x -> Math.abs(at(cut, quantity, x) - at(converged, quantity, x)))
        .max()
        .orElseThrow();
  }

  @Test
  void declinesWavesBeyondCounting() {
    assertThat(STIFFNESS.declines(simpleSpan().add(new Load.Sine(of(1), 2_000_000)).build()))
        .isPresent();
    assertThat(STIFFNESS.declines(simpleSpan().add(new Foundation(ZERO, L, parse("1e40"))).build()))
        .isPresent();
  }
}
