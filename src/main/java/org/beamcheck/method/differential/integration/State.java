package org.beamcheck.method.differential.integration;

import java.util.function.IntFunction;
import org.beamcheck.method.differential.Scalar;
import org.beamcheck.solver.Quantity;

/** The four quantities at one section. At the start of a region they are its four constants. */
record State(Scalar deflection, Scalar slope, Scalar moment, Scalar shear) {
  static final int SIZE = 4;
  static final State ZERO = of(n -> Scalar.ZERO);

  /** From components in the order of {@link Quantity}. */
  static State of(IntFunction<Scalar> component) {
    return new State(
        component.apply(0), component.apply(1), component.apply(2), component.apply(3));
  }

  Scalar get(Quantity quantity) {
    return switch (quantity) {
      case DEFLECTION -> deflection;
      case SLOPE -> slope;
      case MOMENT -> moment;
      case SHEAR -> shear;
    };
  }

  State plus(State other) {
    return new State(
        deflection.plus(other.deflection),
        slope.plus(other.slope),
        moment.plus(other.moment),
        shear.plus(other.shear));
  }

  State checked(Precision precision) {
    return new State(
        precision.checked(deflection),
        precision.checked(slope),
        precision.checked(moment),
        precision.checked(shear));
  }
}
