package org.beamcheck.report.drawing;

import org.beamcheck.beam.Beam;
import org.beamcheck.solver.Quantity;
import org.beamcheck.solver.Solution;

/** Each method gives one standalone SVG document. */
public final class Drawings {
  private static final String BLANK = "<svg xmlns='http://www.w3.org/2000/svg'/>";

  private Drawings() {}

  /** The beam with its supports, loads and dimensions. It may be a mechanism. */
  public static String beam(Beam beam, UnitNames units) {
    return BLANK;
  }

  /** The beam above its shear, moment, slope and deflection diagrams. */
  public static String beamWithDiagrams(Beam beam, Solution solution, UnitNames units) {
    return BLANK;
  }

  /** The beam above one quantity as two solvers give it. */
  public static String overlay(
      Beam beam, Quantity quantity, Curve reference, Curve tested, UnitNames units) {
    return BLANK;
  }
}
