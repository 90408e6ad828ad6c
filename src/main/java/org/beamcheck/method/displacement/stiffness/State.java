package org.beamcheck.method.displacement.stiffness;

import org.beamcheck.solver.Quantity;

/** The four quantities at one point, or one coefficient of each of their power series. */
record State(Wide deflection, Wide slope, Wide moment, Wide shear) {
  static State all(Wide value) {
    return new State(value, value, value, value);
  }

  Wide get(Quantity quantity) {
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

  State times(Wide factor) {
    return new State(
        deflection.times(factor), slope.times(factor), moment.times(factor), shear.times(factor));
  }

  /** The larger of each of these magnitudes and the other's. */
  State envelope(State other) {
    return new State(
        deflection.max(other.deflection.abs()),
        slope.max(other.slope.abs()),
        moment.max(other.moment.abs()),
        shear.max(other.shear.abs()));
  }
}
