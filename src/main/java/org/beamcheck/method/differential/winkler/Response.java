package org.beamcheck.method.differential.winkler;

import org.beamcheck.method.differential.DoubleDouble;
import org.beamcheck.solver.Station;

/** A deflected shape of the infinite beam. */
interface Response {
  /** The deflection, for order 0, or one of its first three derivatives. */
  DoubleDouble derivativeAt(int order, Station station);
}
