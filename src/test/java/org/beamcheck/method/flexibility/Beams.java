package org.beamcheck.method.flexibility;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.beamcheck.solver.Working;

/** Short ways to write the beams and questions of the flexibility tests. */
final class Beams {
  private Beams() {}

  static Rational q(Object number) {
    return number instanceof Rational exact ? exact : Rational.parse(number.toString());
  }

  static Solver solver(String name) {
    return Methods.named(name).orElseThrow();
  }

  /** A uniform beam on rollers. */
  static Beam.Builder on(Object length, Object ei, Object... rollers) {
    Beam.Builder beam = Beam.uniform(q(length), q(ei));
    Stream.of(rollers).forEach(at -> beam.add(Support.roller(q(at))));
    return beam;
  }

  static Support fixed(Object at) {
    return Support.fixed(q(at));
  }

  static Load force(Object at, Object value) {
    return new Load.Force(q(at), q(value));
  }

  static Load couple(Object at, Object value) {
    return new Load.Couple(q(at), q(value));
  }

  static Load uniform(Object from, Object to, Object value) {
    return Load.Distributed.uniform(q(from), q(to), q(value));
  }

  static Load linear(Object from, Object to, Object start, Object end) {
    return new Load.Distributed(q(from), q(to), q(start), q(end));
  }

  static Real deflection(Solution solution, Object x) {
    return solution.value(Quantity.DEFLECTION, Station.rightOf(q(x)));
  }

  static Real slope(Solution solution, Object x) {
    return solution.value(Quantity.SLOPE, Station.rightOf(q(x)));
  }

  static Real term(Solution solution, String name, Object... arguments) {
    Working.Term term = solution.working().terms().get(name);
    assertThat(term.parameters()).hasSameSizeAs(arguments);
    return term.function().apply(Stream.of(arguments).map(Beams::q).toList());
  }
}
