package org.beamcheck.conformance.subject;

import org.beamcheck.solver.Solver;

/** What a solver says of itself. The version may be empty. */
public record Identity(String name, String version, double tolerance) {
  /** The tolerance of a solver that declares none. */
  public static final double USUAL_TOLERANCE = 1e-6;

  static Identity of(Solver solver) {
    return new Identity(solver.name(), "", solver.accuracy().tolerance());
  }

  public static boolean isTolerance(double share) {
    return share > 0 && share < 1;
  }

  /** The name and the version. */
  public String title() {
    return (name + " " + version).strip();
  }
}
