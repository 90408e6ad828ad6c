package org.beamcheck.method.flexibility.statics;

import org.beamcheck.math.Rational;

/** An upward force or an anticlockwise couple at a point. */
public record Action(Rational at, Freedom freedom, Amount value) {
  public static Action force(Rational at, Amount value) {
    return new Action(at, Freedom.DEFLECTION, value);
  }

  public static Action couple(Rational at, Amount value) {
    return new Action(at, Freedom.ROTATION, value);
  }

  public boolean isForce() {
    return freedom == Freedom.DEFLECTION;
  }
}
