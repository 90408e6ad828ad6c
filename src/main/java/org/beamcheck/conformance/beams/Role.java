package org.beamcheck.conformance.beams;

/**
 * What a number in a beam stands for, given as the powers by which it grows when all lengths, all
 * forces and all rigidities are scaled so that the beam bends in the same shape.
 */
public record Role(int lengthPower, int forcePower, int rigidityPower) {
  public static final Role POSITION = new Role(1, 0, 0);
  public static final Role RIGIDITY = new Role(0, 0, 1);
  public static final Role SPRING = new Role(-3, 0, 1);
  public static final Role ROTATIONAL_SPRING = new Role(-1, 0, 1);
  public static final Role FOUNDATION = new Role(-4, 0, 1);
  public static final Role SETTLEMENT = new Role(3, 1, -1);
  public static final Role ROTATION = new Role(2, 1, -1);
  public static final Role FORCE = new Role(0, 1, 0);
  public static final Role COUPLE = new Role(1, 1, 0);

  /** The coefficient of this power of x in a load's intensity. */
  static Role intensity(int power) {
    return new Role(-1 - power, 1, 0);
  }
}
