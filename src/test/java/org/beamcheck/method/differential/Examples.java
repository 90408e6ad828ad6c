package org.beamcheck.method.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.stream.Stream;
import org.beamcheck.beam.Beam;
import org.beamcheck.beam.Load;
import org.beamcheck.beam.Support;
import org.beamcheck.math.Rational;
import org.beamcheck.math.Real;
import org.beamcheck.method.Methods;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Solution;
import org.beamcheck.solver.Solver;
import org.beamcheck.solver.Station;

/** Beams and readings that the tests of this family share. */
public final class Examples {
  private Examples() {}

  public static Rational n(Object number) {
    return Rational.parse(number.toString());
  }

  public static Solver solver(String name) {
    return Methods.named(name).orElseThrow();
  }

  public static Beam.Builder uniform(Object length, Object ei) {
    return Beam.uniform(n(length), n(ei));
  }

  public static Beam.Builder simpleSpan(Object length, Object ei) {
    return uniform(length, ei).add(Support.pin(n(0))).add(Support.roller(n(length)));
  }

  public static Load force(Object at, Object value) {
    return new Load.Force(n(at), n(value));
  }

  public static Load couple(Object at, Object value) {
    return new Load.Couple(n(at), n(value));
  }

  public static Load spread(Object from, Object to, Object start, Object end) {
    return new Load.Distributed(n(from), n(to), n(start), n(end));
  }

  public static Real deflection(Solution solution, Object x) {
    return solution.value(Quantity.DEFLECTION, Station.rightOf(n(x)));
  }

  public static Real moment(Solution solution, Object x) {
    return solution.value(Quantity.MOMENT, Station.rightOf(n(x)));
  }

  public static Real term(Solution solution, String name, Object... arguments) {
    return Objects.requireNonNull(solution.working().terms().get(name), name)
        .function()
        .apply(Stream.of(arguments).map(Examples::n).toList());
  }

  /** Asserts agreement to twelve digits. */
  public static void assertClose(Real actual, double expected) {
    assertThat(actual.doubleValue()).isCloseTo(expected, within(1e-12 * Math.abs(expected)));
  }
}
