package org.beamcheck.report.drawing;

/** The units in which a beam's numbers are given, such as "m" and "kN"; empty if it has none. */
public record UnitNames(String length, String force) {
  public static final UnitNames NONE = new UnitNames("", "");
}
