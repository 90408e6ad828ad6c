package org.beamcheck.method.flexibility.statics;

import org.beamcheck.solver.Station;

/** The deflected shape of a beam, however a method arrives at it. */
@FunctionalInterface
public interface Shape {
  /** The deflection or the slope at a station. */
  Amount displacement(Freedom freedom, Station station);

  default Amount at(Restraint restraint) {
    return displacement(restraint.freedom(), restraint.station());
  }
}
