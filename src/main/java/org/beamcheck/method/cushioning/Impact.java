package org.beamcheck.method.cushioning;

/** A mass that meets, at some speed, a cushion whose force is stiffness X + cubicStiffness X³. */
public record Impact(double mass, double speed, double stiffness, double cubicStiffness) {
  public Impact {
    if (!(mass > 0 && speed > 0 && stiffness > 0)) {
      throw new IllegalArgumentException("the mass, the speed and the stiffness must be positive");
    }
    if (!(cubicStiffness >= 0)) {
      throw new IllegalArgumentException("the cubic stiffness must not be negative");
    }
  }

  /** ω0², the square of the frequency without the cubic term. */
  double linearFrequencySquared() {
    return stiffness / mass;
  }

  double alpha() {
    return cubicStiffness / mass;
  }
}
